package proofplay.api.wire.moderation;

import proofplay.api.wire.Word;

/** Something that can be reported or acted on. An account's id is its username. */
public record Subject(Kind kind, String id) {
    /** What sort of thing it is. */
    public enum Kind implements Word {
        LEVEL,
        COMMENT,
        RUN,
        ACCOUNT,
        COLLECTION
    }
}
