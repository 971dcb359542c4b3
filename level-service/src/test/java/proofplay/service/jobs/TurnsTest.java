package proofplay.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void anAccountWithTwoJobsRunningWaitsWhileOthersGoOn() {
        Turns turns = new Turns();
        List<Boolean> answers = new ArrayList<>();

        turns.take(
                Lane.QUICK,
                1,
                () -> turns.take(Lane.QUICK, 1, () -> {
                    answers.add(turns.take(Lane.QUICK, 1, () -> {}));
                    answers.add(turns.take(Lane.QUICK, 2, () -> {}));
                    answers.add(turns.take(Lane.SOLVER, 1, () -> {}));
                }));
        answers.add(turns.take(Lane.QUICK, 1, () -> {}));

        assertThat(answers).containsExactly(false, true, true, true);
    }
}
