package proofplay.api.wire;
/** Who an author lets see a level. */
public enum Audience implements Word {
    /** Listed, and open to all. */
    PUBLIC,
    /** Open to whoever has its id. */
    UNLISTED,
    /** Proved like any other, but for its author alone. */
    DRAFT,
    /** Taken back by its author, who may publish it again with all that it had. */
    WITHDRAWN
}
