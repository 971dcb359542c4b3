package proofplay.api.verifier;

import org.jspecify.annotations.Nullable;

/**
 * One next step.
 *
 * @param text the step for the player when the status is solved, and otherwise why there is none
 * @param solution the player's solution with the step taken, as canonical JSON
 */
public record HintResponse(
        SolverStatus status, String text, @Nullable String solution) {}
