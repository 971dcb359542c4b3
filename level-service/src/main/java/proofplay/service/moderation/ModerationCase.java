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
import java.util.Optional;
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

    @Column
    private long waiting;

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
        waiting++;
        urgency += content.urgency();
        return new Report(id, reporter, content, now);
    }

    /** Stops counting a report that a newer one from the same source replaces. */
    void discount(Report replaced) {
        waiting--;
        urgency -= replaced.urgency();
    }

    void recount(long waitingReports, long waitingUrgency) {
        waiting = waitingReports;
        urgency = waitingUrgency;
    }

    /** Whoever holds a claim that has not lapsed. */
    Optional<AccountId> claimant(Instant now) {
        return Optional.ofNullable(claimedBy)
                .filter(holder ->
                        claimedAt != null && claimedAt.plus(CLAIM_LIFE).isAfter(now));
    }

    void dropClaim() {
        claimedBy = null;
    }

    /** {@code names} gives the name of whoever stands in the way. */
    void claim(Caller moderator, Instant now, Function<AccountId, String> names) {
        release(moderator, now, names);
        claimedBy = moderator.id();
        claimedAt = now;
    }

    void release(Caller moderator, Instant now, Function<AccountId, String> names) {
        requireFreeFor(moderator, now, names);
        dropClaim();
    }

    /** Refuses while another moderator's claim holds, unless an admin overrules it. */
    void requireFreeFor(Caller moderator, Instant now, Function<AccountId, String> names) {
        Optional<AccountId> other = claimant(now).filter(holder -> !holder.equals(moderator.id()));
        if (other.isPresent() && !moderator.actsAs(Role.ADMIN)) {
            throw new Refusal(CONFLICT, "{0} has claimed this case.", names.apply(other.get()));
        }
    }
}
