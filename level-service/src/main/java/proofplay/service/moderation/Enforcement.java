package proofplay.service.moderation;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.Accounts;
import proofplay.service.collections.HiddenCollectionRepository;
import proofplay.service.comments.Comments;
import proofplay.service.ids.CollectionId;
import proofplay.service.ids.CommentId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.RunId;
import proofplay.service.publishing.LevelModeration;
import proofplay.service.publishing.LevelModeration.Flag;
import proofplay.service.ratings.Ratings;
import proofplay.service.runs.RunVerdicts;

/** Has the feature that owns a subject make its state agree with the measures in force on it. The subject may have been deleted. */
@Component
class Enforcement {
    private final AuditEntryRepository log;
    private final LevelModeration levels;
    private final Comments comments;
    private final RunVerdicts runs;
    private final Ratings ratings;
    private final Accounts accounts;
    private final HiddenCollectionRepository collections;

    Enforcement(
            AuditEntryRepository log,
            LevelModeration levels,
            Comments comments,
            RunVerdicts runs,
            Ratings ratings,
            Accounts accounts,
            HiddenCollectionRepository collections) {
        this.log = log;
        this.levels = levels;
        this.comments = comments;
        this.runs = runs;
        this.ratings = ratings;
        this.accounts = accounts;
        this.collections = collections;
    }

    void apply(Measure measure, StoredSubject subject) {
        if (measure == Measure.DISMISS || measure == Measure.WARN) {
            return;
        }
        List<AuditEntry> inForce = log.inForce(measure, subject);
        boolean on = !inForce.isEmpty();
        switch (measure) {
            case HIDE -> {
                if (subject.kind() == Subject.Kind.COMMENT) {
                    comments.setHidden(new CommentId(Long.valueOf(subject.id())), on);
                } else if (subject.kind() == Subject.Kind.COLLECTION) {
                    collections.setHidden(new CollectionId(subject.id()), on);
                } else {
                    levels.set(level(subject), Flag.HIDDEN, on);
                }
            }
            case LOCK_COMMENTS -> levels.set(level(subject), Flag.COMMENTS_LOCKED, on);
            case REMOVE_ART -> levels.set(level(subject), Flag.ART_REMOVED, on);
            case PICK -> levels.set(level(subject), Flag.PICKED, on);
            case APPROVE -> levels.set(level(subject), Flag.HELD, !on);
            case STRIKE -> strike(subject);
            case DISCARD_RATINGS -> ratings.setDiscarded(subject.owner(), on);
            case BAN -> accounts.setBanned(subject.owner(), on);
            case SUSPEND ->
                accounts.setSuspendedUntil(
                        subject.owner(),
                        inForce.stream()
                                .map(entry -> Objects.requireNonNull(entry.until()))
                                .max(Comparator.naturalOrder())
                                .orElse(null));
            case DISMISS, WARN -> {}
        }
    }

    /** A run stays off while either it or its player's whole account is struck. */
    private void strike(StoredSubject subject) {
        List<StoredSubject> struck = log.findStrikesAgainst(subject.owner()).stream()
                .map(AuditEntry::subject)
                .toList();
        boolean all = struck.stream().anyMatch(each -> each.kind() == Subject.Kind.ACCOUNT);
        List<RunId> singled = struck.stream()
                .filter(each -> each.kind() == Subject.Kind.RUN)
                .map(each -> new RunId(Long.valueOf(each.id())))
                .toList();
        if (subject.kind() == Subject.Kind.ACCOUNT) {
            runs.setAllStruck(subject.owner(), all, singled);
        } else if (subject.level() != null) {
            RunId run = new RunId(Long.valueOf(subject.id()));
            runs.setStruck(run, subject.level(), all || singled.contains(run));
        }
    }

    private static LevelId level(StoredSubject subject) {
        return new LevelId(subject.id());
    }
}
