package proofplay.api.wire.moderation;

import proofplay.api.wire.Word;

/** What a moderator can do. Each takes a reason, and each can be reversed. */
public enum Measure implements Word {
    DISMISS,
    HIDE,
    LOCK_COMMENTS,
    REMOVE_ART,
    STRIKE,
    DISCARD_RATINGS,
    PICK,
    APPROVE,
    WARN,
    SUSPEND,
    BAN;

    public boolean fits(Subject.Kind kind) {
        return switch (this) {
            case DISMISS -> true;
            case HIDE -> kind == Subject.Kind.LEVEL || kind == Subject.Kind.COMMENT || kind == Subject.Kind.COLLECTION;
            case LOCK_COMMENTS, REMOVE_ART, PICK, APPROVE -> kind == Subject.Kind.LEVEL;
            case STRIKE -> kind == Subject.Kind.RUN || kind == Subject.Kind.ACCOUNT;
            case DISCARD_RATINGS, WARN, SUSPEND, BAN -> kind == Subject.Kind.ACCOUNT;
        };
    }

    /** Whether it goes against its subject's owner, who may then appeal. */
    public boolean isSanction() {
        return this != DISMISS && this != PICK && this != APPROVE;
    }
}
