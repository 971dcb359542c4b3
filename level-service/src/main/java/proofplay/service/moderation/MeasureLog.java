package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;
import proofplay.api.wire.moderation.Measure;
import proofplay.service.http.Refusal;

/** Records measures, each once. */
@Component
class MeasureLog {
    /** More than one account is likely to get within the time in which a warning counts as a repeat. */
    private static final int RECENT_WARNINGS = 20;

    private final AuditEntryRepository log;
    private final AppealQueries appeals;
    private final SubjectQueries subjects;
    private final Clock clock;

    MeasureLog(AuditEntryRepository log, AppealQueries appeals, SubjectQueries subjects, Clock clock) {
        this.log = log;
        this.appeals = appeals;
        this.subjects = subjects;
        this.clock = clock;
    }

    /** The entry in force to which {@code wanted} would add nothing. It refuses to approve a level that was never held. */
    Optional<AuditEntry> repeatedBy(AuditEntry wanted) {
        StoredSubject subject = wanted.subject();
        return switch (wanted.measure()) {
            case DISMISS -> subjects.state(subject).reported() ? Optional.empty() : repeated(wanted, 1);
            case APPROVE ->
                subjects.state(subject).held()
                        ? Optional.empty()
                        : Optional.of(repeated(wanted, 1)
                                .orElseThrow(() ->
                                        new Refusal(CONFLICT, "The level {0} is not held for review.", subject.id())));
            case WARN -> repeated(wanted, RECENT_WARNINGS);
            case SUSPEND ->
                runningSuspensions(subject).stream().filter(wanted::repeats).findFirst();
            case HIDE, LOCK_COMMENTS, REMOVE_ART, STRIKE, DISCARD_RATINGS, PICK, BAN -> repeated(wanted, 1);
        };
    }

    /** A suspension replaces the one that is running, and takes over its open appeal. */
    void add(AuditEntry entry) {
        List<AuditEntry> replaced =
                entry.measure() == Measure.SUSPEND ? runningSuspensions(entry.subject()) : List.of();
        log.save(entry);
        for (AuditEntry old : replaced) {
            log.replace(old.id(), entry.id());
            appeals.carryOver(old.id(), entry.id());
        }
    }

    private Optional<AuditEntry> repeated(AuditEntry wanted, int newest) {
        StoredSubject subject = wanted.subject();
        return log.findNewestInForceOn(wanted.measure().word(), subject.kind().word(), subject.id(), newest).stream()
                .filter(wanted::repeats)
                .findFirst();
    }

    private List<AuditEntry> runningSuspensions(StoredSubject account) {
        return log.inForce(Measure.SUSPEND, account).stream()
                .filter(entry -> Objects.requireNonNull(entry.until()).isAfter(clock.instant()))
                .toList();
    }
}
