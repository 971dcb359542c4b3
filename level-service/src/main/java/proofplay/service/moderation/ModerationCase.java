package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.LevelId;

/** All that has been reported about one thing. It is open while it has reports that are not settled, and its urgency is the sum of theirs. */
@Entity
@DynamicUpdate
class ModerationCase {
    /** A claim lapses, so that an absent moderator blocks nobody for long. */
    static final Duration CLAIM_LIFE = Duration.ofHours(2);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private CaseId id;

    private Subject.Kind subjectKind;
    private String subjectId;
    private AccountId accountId;
    private @Nullable LevelId levelId;
    private long urgency;
    private @Nullable AccountId claimedBy;
    private @Nullable Instant claimedAt;

    @Column
    private Instant openedAt;

    @Column
    private @Nullable Instant expiresAt;

    protected ModerationCase() {}

    ModerationCase(StoredSubject subject, Instant now) {
        subjectKind = subject.kind();
        subjectId = subject.id();
        accountId = subject.owner();
        levelId = subject.level();
        openedAt = now;
    }

    static Refusal missing() {
        return new Refusal(NOT_FOUND, "There is no case with this id.");
    }

    CaseId id() {
        return id;
    }

    boolean isOpen() {
        return urgency > 0;
    }

    /** Even if that has since been deleted. */
    StoredSubject subject() {
        return new StoredSubject(subjectKind, subjectId, accountId, levelId, "");
    }

    /** A report on a closed case opens it afresh. */
    Report receive(@Nullable AccountId reporter, Report.Content content, Instant now) {
        if (!isOpen()) {
            openedAt = now;
        }
        return new Report(id, reporter, content, now);
    }

    void weigh(long waitingUrgency) {
        urgency = waitingUrgency;
    }

    /** {@code names} gives the name of whoever stands in the way. */
    void claim(Caller moderator, Instant now, Function<AccountId, String> names) {
        release(moderator, now, names);
        claimedBy = moderator.id();
        claimedAt = now;
    }

    /** Refuses while another moderator's claim holds, unless an admin overrules it. */
    void release(Caller moderator, Instant now, Function<AccountId, String> names) {
        if (claimedBy != null
                && claimedAt != null
                && claimedAt.plus(CLAIM_LIFE).isAfter(now)
                && !claimedBy.equals(moderator.id())
                && !moderator.actsAs(Role.ADMIN)) {
            throw new Refusal(CONFLICT, "{0} has claimed this case.", names.apply(claimedBy));
        }
        claimedBy = null;
    }
}
