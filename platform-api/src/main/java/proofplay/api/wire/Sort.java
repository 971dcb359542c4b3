package proofplay.api.wire;
/** The orders in which levels are listed. */
public enum Sort implements Word {
    NEW,
    TOP,
    TRENDING,
    PLAYED,
    HARDEST,
    NEEDS_PLAYERS
}
