package proofplay.rules;

import java.util.Map;
import java.util.Optional;

/** A valid level of some game. Immutable, and safe to share between threads. */
public interface Level {
    Game game();

    LevelInfo info();

    /** The game's own keys as a plain tree in a fixed order; {@link Games#toTree(Level)} adds the shared ones. */
    Map<String, Object> content();

    /** A text that two levels of the game share exactly when they play the same; see {@link Fingerprint}. */
    String identity();

    /** Starts playing a solution of this level's game back, at tick 0. */
    Replay replay(Solution solution);

    /** Judges a solution of this level's game by replaying it. A game may override this with a faster equal. */
    default Verdict verify(Solution solution, Budget budget) {
        Replay replay = replay(solution);
        Optional<Verdict> verdict = replay.verdict();
        while (verdict.isEmpty()) {
            if (!budget.spend(replay.step())) {
                return budget.refusal();
            }
            verdict = replay.verdict();
        }
        return verdict.get();
    }
}
