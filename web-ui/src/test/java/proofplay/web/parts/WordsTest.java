package proofplay.web.parts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void theServicesDatesAreWrittenAsTheSitesAre() {
        assertThat(Words.withLocalDates("From 3 September 2026 until 31 Dec 2026, 22:40 UTC; 7 levels."))
                .isEqualTo("From 3 Sep 2026 until 31 Dec 2026, 22:40 UTC; 7 levels.");
    }
}
