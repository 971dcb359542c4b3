package proofplay.api.verifier;

import org.jspecify.annotations.Nullable;

/**
 * A new level with its best win when the status is solved, and otherwise a reason.
 *
 * @param level canonical JSON
 */
public record GenerateResponse(
        SolverStatus status,
        @Nullable String level,
        @Nullable Win best,
        @Nullable String reason) {}
