package proofplay.rules.packaged;

/** The whole numbers that a game's rules take under a key, both ends included. */
public record Range(int least, int most) {}
