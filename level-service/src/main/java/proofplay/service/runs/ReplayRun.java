package proofplay.service.runs;

import org.springframework.stereotype.Component;
import proofplay.api.verifier.VerifyRequest;
import proofplay.service.ids.RunId;
import proofplay.service.jobs.Job;
import proofplay.service.verifier.Verifier;

/** Has a run simulated on the server's copy of its level. */
@Component
class ReplayRun implements Job {
    private final RunRepository runs;
    private final Verifier verifier;
    private final RunVerdicts verdicts;

    ReplayRun(RunRepository runs, Verifier verifier, RunVerdicts verdicts) {
        this.runs = runs;
        this.verifier = verifier;
        this.verdicts = verdicts;
    }

    @Override
    public String name() {
        return "replay-run";
    }

    @Override
    public void run(long number) {
        RunId id = new RunId(number);
        runs.findPending(id)
                .ifPresent(run -> verdicts.decide(
                        id,
                        run,
                        verifier.verify(run.rules(), new VerifyRequest(run.content(), run.solution(), false))));
    }
}
