package proofplay.api.wire;

import org.jspecify.annotations.Nullable;
import proofplay.api.verifier.SolveResponse;

/**
 * A version's par, and what the solver found out about it.
 *
 * @param done false while the solver has yet to look; a turn-based level has par even so
 * @param report a table that the game offers, such as the win rate of each starting position
 * @param parSource present whenever par is
 */
public record Analysis(
        boolean done,
        @Nullable Par par,
        SolveResponse.@Nullable Table report,
        @Nullable ParSource parSource) {}
