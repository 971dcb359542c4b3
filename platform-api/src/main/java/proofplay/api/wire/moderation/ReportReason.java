package proofplay.api.wire.moderation;

import proofplay.api.wire.Word;

/** What members can report, with the urgency that one such report adds to a case. Dislike is not among them. */
public enum ReportReason implements Word {
    DANGEROUS(50, "Threats, private information or illegal content"),
    OFFENSIVE(20, "Hateful, harassing or obscene"),
    IMPERSONATION(10, "Pretends to be someone else"),
    STOLEN(10, "Someone else's work, without credit"),
    CHEATING(8, "Copied, or made by a program"),
    SPAM(5, "Advertising or flooding"),
    SPOILER(3, "Gives a solution away with no spoiler mark"),
    BROKEN(3, "Does not load or play properly");

    private final int urgency;
    private final String description;

    ReportReason(int urgency, String description) {
        this.urgency = urgency;
        this.description = description;
    }

    public int urgency() {
        return urgency;
    }

    public String description() {
        return description;
    }

    public boolean fits(Subject.Kind kind) {
        return switch (this) {
            case DANGEROUS, OFFENSIVE, SPAM -> true;
            case IMPERSONATION -> kind == Subject.Kind.ACCOUNT;
            case STOLEN -> kind != Subject.Kind.COMMENT && kind != Subject.Kind.COLLECTION;
            case CHEATING -> kind == Subject.Kind.RUN || kind == Subject.Kind.ACCOUNT;
            case SPOILER -> kind == Subject.Kind.COMMENT;
            case BROKEN -> kind == Subject.Kind.LEVEL;
        };
    }
}
