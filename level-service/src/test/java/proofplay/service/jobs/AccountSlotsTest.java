package proofplay.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccountSlotsTest {
    @Test
    void anAccountWithTwoJobsRunningWaitsWhileOthersGoOn() {
        AccountSlots slots = new AccountSlots();
        List<Boolean> answers = new ArrayList<>();

        slots.run(
                JobQueue.QUICK,
                1,
                () -> slots.run(JobQueue.QUICK, 1, () -> {
                    answers.add(slots.run(JobQueue.QUICK, 1, () -> {}));
                    answers.add(slots.run(JobQueue.QUICK, 2, () -> {}));
                    answers.add(slots.run(JobQueue.SOLVER, 1, () -> {}));
                }));
        answers.add(slots.run(JobQueue.QUICK, 1, () -> {}));

        assertThat(answers).containsExactly(false, true, true, true);
    }
}
