package proofplay.service.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LargeSumsTest {
    @Test
    void onlyASumOfOverFiveHundredRowsIsKept() {
        LargeSums<String, Long> sums = new LargeSums<>(rows -> rows);

        assertThat(Stream.of(499L, 500L, 501L, 502L).map(fresh -> sums.get("ada", () -> fresh)))
                .containsExactly(499L, 500L, 501L, 501L);
        assertThat(sums.get("bo", () -> 1L)).isOne();
    }
}
