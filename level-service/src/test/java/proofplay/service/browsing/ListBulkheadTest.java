package proofplay.service.browsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import proofplay.service.http.Refusal;

class ListBulkheadTest {
    @Test
    void oneTooManyIsToldWhenToComeBackAndFailureFreesAPlace() {
        ListBulkhead bulkhead = new ListBulkhead("lists", 2, Duration.ZERO);

        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> bulkhead.run(() -> bulkhead.run(() -> bulkhead.run(() -> "third"))));

        assertThat(refusal.getStatusCode().value()).isEqualTo(503);
        assertThat(refusal.getHeaders().getFirst("Retry-After")).isEqualTo("2");
        assertThat(bulkhead.run(() -> bulkhead.run(() -> "second"))).isEqualTo("second");
    }
}
