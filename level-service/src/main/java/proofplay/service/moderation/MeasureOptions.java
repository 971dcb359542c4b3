package proofplay.service.moderation;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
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

    MeasureOptions(
            Subjects subjects,
            SubjectQueries stored,
            AuditEntryRepository log,
            AuditQueries described,
            Accounts accounts) {
        this.subjects = subjects;
        this.stored = stored;
        this.log = log;
        this.described = described;
        this.accounts = accounts;
    }

    @Transactional
    Options of(Caller moderator, Subject named) {
        StoredSubject subject = subjects.decidableBy(moderator, named);
        List<AuditEntry> inForce = log.findAllInForceOn(subject.kind().word(), subject.id());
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
                described.entries(inForce.stream()
                        .filter(entry -> entry.measure() != Measure.DISMISS && entry.measure() != Measure.WARN)
                        .filter(entry -> !entry.measure().isSanction()
                                || !subject.owner().equals(moderator.id()))
                        .map(AuditEntry::id)
                        .toList()));
    }

    private static boolean changes(Measure measure, SubjectQueries.State state, List<Measure> inForce) {
        return switch (measure) {
            case DISMISS -> state.reported();
            case APPROVE -> state.held();
            case WARN, SUSPEND -> !inForce.contains(Measure.BAN);
            case PICK -> state.listed() && !inForce.contains(measure);
            case REMOVE_ART -> state.hasArt();
            case HIDE, LOCK_COMMENTS, STRIKE, DISCARD_RATINGS, BAN -> !inForce.contains(measure);
        };
    }
}
