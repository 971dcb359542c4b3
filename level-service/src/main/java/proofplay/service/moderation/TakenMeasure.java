package proofplay.service.moderation;

import static proofplay.api.text.English.mark;

import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;

/** A measure's entry in the log, with its subject as that is stored. */
record TakenMeasure(AuditEntry entry, StoredSubject subject) {
    Measure measure() {
        return entry.measure();
    }

    boolean isOn(StoredSubject other) {
        return subject.kind() == other.kind() && subject.id().equals(other.id());
    }

    /** Such as "level was hidden". */
    String outcome() {
        String thing = switch (subject.kind()) {
            case LEVEL -> mark("level");
            case COMMENT -> mark("comment");
            case RUN -> mark("run");
            case ACCOUNT -> mark("account");
            case COLLECTION -> mark("collection");
        };
        return switch (measure()) {
            case DISMISS -> mark("{0} was found to break no rule", thing);
            case HIDE -> mark("{0} was hidden", thing);
            case LOCK_COMMENTS -> mark("{0} had its comments locked", thing);
            case REMOVE_ART -> mark("{0} had its art removed", thing);
            case STRIKE ->
                subject.kind() == Subject.Kind.ACCOUNT
                        ? mark("{0} had all its runs struck from the leaderboards", thing)
                        : mark("{0} was struck from the leaderboards", thing);
            case DISCARD_RATINGS -> mark("{0} had its ratings discarded", thing);
            case PICK -> mark("{0} was made a staff pick", thing);
            case APPROVE -> mark("{0} was approved", thing);
            case WARN -> mark("{0} was warned", thing);
            case SUSPEND -> mark("{0} was suspended", thing);
            case BAN -> mark("{0} was banned", thing);
        };
    }
}
