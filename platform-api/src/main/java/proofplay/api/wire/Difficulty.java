package proofplay.api.wire;
/** A band of measured difficulty. */
public enum Difficulty implements Word {
    UNRATED,
    EASY,
    MEDIUM,
    HARD,
    FIENDISH
}
