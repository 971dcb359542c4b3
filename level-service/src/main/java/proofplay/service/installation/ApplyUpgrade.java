package proofplay.service.installation;

import org.springframework.stereotype.Component;
import proofplay.api.wire.games.GameStatus;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;

/** Moves the boards of a confirmed upgrade. */
@Component
record ApplyUpgrade(UpgradeWalk walk) implements Job {
    @Override
    public String name() {
        return "apply-upgrade";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.ADMIN;
    }

    @Override
    public void run(long id) {
        walk.walk(id, GameStatus.UpgradeState.MOVING, GameStatus.UpgradeState.DONE);
    }
}
