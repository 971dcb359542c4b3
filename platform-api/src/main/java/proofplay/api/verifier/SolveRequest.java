package proofplay.api.verifier;

import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /solve}. Like hints and generation, it is answered with 503 and {@code Retry-After} while
 * the verifier's solvers are all busy, after waiting up to {@link #QUEUE_SECONDS} for one.
 *
 * @param level the level as canonical JSON
 * @param solution the author's solution, if there is one; it need not win
 * @param seconds how long the solver may work, from 1 to {@link #MAX_SECONDS}
 */
public record SolveRequest(String level, @Nullable String solution, int seconds) {
    public static final String PATH = "/solve";
    public static final int MAX_SECONDS = 300;
    public static final int QUEUE_SECONDS = 10;
}
