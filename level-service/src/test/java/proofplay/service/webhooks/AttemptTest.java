package proofplay.service.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttemptTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    /** A wait of -1 stands for no further try. */
    @ParameterizedTest
    @CsvSource({
        "500, '', 1, 5000",
        "0, '', 3, 80000",
        "500, '', 8, -1",
        "404, '', 1, -1",
        "200, 5, 1, -1",
        "429, 64.57, 1, 64570",
        "429, soon, 1, 5000",
        "503, 'Tue, 1 Jan 2030 00:02:00 GMT', 1, 120000",
        "429, 999999999, 1, 86400000"
    })
    void theNextTryFollowsTheAnswer(int status, String retryAfter, int tries, long millis) {
        assertThat(new Attempt(status, retryAfter, "")
                        .nextTry(tries, NOW)
                        .map(next -> Duration.between(NOW, next).toMillis())
                        .orElse(-1L))
                .isEqualTo(millis);
    }
}
