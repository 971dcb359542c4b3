package proofplay.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextsTest {
    @Test
    void anArgumentThatLooksLikeAPlaceholderStaysText() {
        assertThat(Texts.tr("{0} by {1} {7}", "{1}", "{0}")).isEqualTo("{1} by {0} {7}");
    }
}
