package proofplay.solvers.synapse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static proofplay.solvers.synapse.Levels.SOLVER;
import static proofplay.solvers.synapse.Levels.ample;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.rules.Fingerprint;
import proofplay.solvers.Effort;
import proofplay.solvers.Generator;
import proofplay.solvers.Generator.Generated;
import proofplay.solvers.Review;

class SynapseGeneratorTest {
    private final Generator generator = SOLVER.generator().orElseThrow();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aLevelTakesAsManyMovesAsItsDifficultyAndNeedsEveryNode(int difficulty) {
        Generated generated = generator.generate(1, difficulty, ample()).orElseThrow();
        Review review = SOLVER.review(generated.level(), null, ample());

        assertThat(review.outcome()).isEqualTo(generated.win());
        assertThat(generated.win().optimal()).isTrue();
        assertThat(generated.win().metrics()).containsEntry("moves", (long) difficulty);
        assertThat(review.unneeded()).isEmpty();
    }

    @Test
    void theSeedAloneDecidesTheLevel() {
        assertThat(fingerprint(7)).isEqualTo(fingerprint(7)).isNotEqualTo(fingerprint(8));
    }

    @Test
    void itStopsWhenTheEffortIsSpentAndRefusesAnUnknownDifficulty() {
        assertThat(generator.generate(1, 5, Effort.of(Duration.ZERO))).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generator.generate(1, 6, ample()))
                .withMessageContaining("from 1 to 5");
    }

    private String fingerprint(long seed) {
        return Fingerprint.of(generator.generate(seed, 3, ample()).orElseThrow().level());
    }
}
