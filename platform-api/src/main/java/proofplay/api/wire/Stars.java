package proofplay.api.wire;

/** One member's rating of a level, from 1 to 5. */
public record Stars(int stars) {}
