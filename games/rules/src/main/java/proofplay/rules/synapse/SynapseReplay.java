package proofplay.rules.synapse;

import java.util.Optional;
import proofplay.rules.Replay;
import proofplay.rules.Verdict;

/** Runs a position until its first wave has landed. An illegal solution is decided at tick 0. */
final class SynapseReplay implements Replay {
    private final Flow flow;
    private final Verdict verdict;
    private final int decidedAt;

    SynapseReplay(SynapseLevel level, Ruling ruling) {
        flow = new Flow(ruling instanceof Position position ? position : level.start());
        decidedAt = ruling instanceof Position position ? new Wave(position).lastTick() : 0;
        verdict = ruling.verdict();
    }

    @Override
    public int tick() {
        return flow.tick();
    }

    @Override
    public long step() {
        flow.step();
        return (long) flow.position().level().nodes().size()
                + flow.position().links().size();
    }

    @Override
    public Optional<Verdict> verdict() {
        return tick() >= decidedAt ? Optional.of(verdict) : Optional.empty();
    }

    @Override
    public long stateHash() {
        return flow.stateHash();
    }
}
