package proofplay.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AccentTest {
    @Test
    void anyAccentBecomesReadableOnAnyGroundAndOneThatIsStaysAsItIs() {
        new Random(1)
                .ints(300, 0, 1 << 24)
                .mapToObj("#%06x"::formatted)
                .forEach(accent -> assertThat(List.of(0xf6f4fd, 0x1e1b45))
                        .allMatch(ground -> Accent.contrast(Accent.on(ground, accent), ground) >= 4.5));

        assertThat(Accent.on(0x1e1b45, "#ff5c8a")).isEqualTo(0xff5c8a);
        assertThat(Math.round(Accent.contrast(0x767676, 0xffffff) * 100)).isEqualTo(454);
    }
}
