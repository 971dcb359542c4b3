package proofplay.service.browsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import proofplay.service.http.Refusal;

class TurnstileTest {
    @Test
    void oneTooManyIsToldWhenToComeBackAndFailureFreesAPlace() {
        Turnstile turnstile = new Turnstile(2, Duration.ZERO);

        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> turnstile.pass(() -> turnstile.pass(() -> turnstile.pass(() -> "third"))));

        assertThat(refusal.getStatusCode().value()).isEqualTo(503);
        assertThat(refusal.getHeaders().getFirst("Retry-After")).isEqualTo("2");
        assertThat(turnstile.pass(() -> turnstile.pass(() -> "second"))).isEqualTo("second");
    }
}
