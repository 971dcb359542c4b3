package proofplay.api.wire;

import org.jspecify.annotations.Nullable;
import proofplay.api.verifier.SolveResponse;

/**
 * What the solver found out about a version.
 *
 * @param done false while it has yet to look
 * @param report a table that the game offers, such as the win rate of each starting position
 */
public record Analysis(boolean done, @Nullable Par par, SolveResponse.@Nullable Table report) {}
