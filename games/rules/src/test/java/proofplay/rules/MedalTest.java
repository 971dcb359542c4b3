package proofplay.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.rules.synapse.Synapse;

class MedalTest {
    @ParameterizedTest
    @CsvSource({
        "2, 5, 2, 5, GOLD",
        "2, 5, 1, 9, GOLD",
        "2, 5, 2, 6, SILVER",
        "2, 5, 3, 4, SILVER",
        "2, 5, 4, 5, BRONZE",
        "0, 1, 1, 1, SILVER",
        "12, 5, 15, 5, SILVER",
        "12, 5, 16, 5, BRONZE"
    })
    void aWinIsComparedWithParInTheGamesOrder(long parMoves, long parLinks, long moves, long links, Medal medal) {
        Map<String, Long> run = Map.of("moves", moves, "links", links, "ticks", 99L);

        assertThat(Medal.of(Synapse.GAME, run, Map.of("moves", parMoves, "links", parLinks)))
                .isEqualTo(medal);
    }
}
