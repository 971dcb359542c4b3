package proofplay.service.moderation;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Options;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;

/** Says which measures would change something about a subject as it now stands, and which can be taken back. */
@Service
class MeasureOptions {
    private final Subjects subjects;
    private final SubjectQueries stored;
    private final AuditEntryRepository log;
    private final AuditQueries described;
    private final Accounts accounts;
    private final StaffQueries staff;

    MeasureOptions(
            Subjects subjects,
            SubjectQueries stored,
            AuditEntryRepository log,
            AuditQueries described,
            Accounts accounts,
            StaffQueries staff) {
        this.subjects = subjects;
        this.stored = stored;
        this.log = log;
        this.described = described;
        this.accounts = accounts;
        this.staff = staff;
    }

    @Transactional
    Options of(Caller moderator, Subject named) {
        StoredSubject subject = subjects.knownTo(moderator, named);
        if (staff.isRecused(moderator, subject.owner())) {
            return new Options(List.of(), List.of());
        }
        List<AuditEntry> inForce = log.findLastingOn(subject.kind().word(), subject.id());
        SubjectQueries.State state = stored.state(subject);
        boolean outranked = subject.kind() == Subject.Kind.ACCOUNT
                && accounts.byId(subject.owner()).role().atLeast(moderator.role());
        return new Options(
                Stream.of(Measure.values())
                        .filter(measure -> measure.fits(subject.kind()) && !(outranked && measure.isSanction()))
                        .filter(measure -> changes(
                                measure,
                                state,
                                inForce.stream().map(AuditEntry::measure).toList()))
                        .toList(),
                described
                        .entries(moderator, inForce.stream().map(AuditEntry::id).toList())
                        .stream()
                        .filter(LogEntry::reversible)
                        .toList());
    }

    /** A measure that is in force already can still close a case that has been opened since. */
    private static boolean changes(Measure measure, SubjectQueries.State state, List<Measure> inForce) {
        return switch (measure) {
            case DISMISS -> state.reported() && !state.awaitsApproval();
            case APPROVE -> state.held();
            case WARN, SUSPEND -> !inForce.contains(Measure.BAN);
            case PICK -> state.listed() && !inForce.contains(measure);
            case REMOVE_ART -> state.hasArt();
            case HIDE, STRIKE, BAN -> !inForce.contains(measure) || state.reported();
            case LOCK_COMMENTS, DISCARD_RATINGS -> !inForce.contains(measure);
        };
    }
}
