package proofplay.service.installation;

import org.springframework.stereotype.Component;
import proofplay.api.wire.games.GameStatus;
import proofplay.service.jobs.Job;
import proofplay.service.jobs.JobQueue;

/** Finds what an upgrade would change. */
@Component
record TryUpgrade(UpgradeWalk walk) implements Job {
    @Override
    public String name() {
        return "try-upgrade";
    }

    @Override
    public JobQueue queue() {
        return JobQueue.ADMIN;
    }

    @Override
    public void run(long id) {
        walk.walk(id, GameStatus.UpgradeState.TRYING, GameStatus.UpgradeState.READY);
    }
}
