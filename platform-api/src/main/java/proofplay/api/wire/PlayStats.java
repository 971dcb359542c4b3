package proofplay.api.wire;
/**
 * How others than its author have fared with a level.
 *
 * @param hardness from 0 to 1: the estimated chance that an attempt fails
 */
public record PlayStats(long players, long attempts, long clears, double hardness, Difficulty difficulty) {}
