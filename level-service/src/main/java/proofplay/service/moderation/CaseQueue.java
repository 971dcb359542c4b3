package proofplay.service.moderation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.LevelId;

/** Shows moderators their cases. A case about a moderator is left out for them, while other staff can decide it. */
@Service
public class CaseQueue {
    private static final int REPORTS_SHOWN = 100;

    private final CaseQueries queries;
    private final AppealQueries appeals;
    private final SubjectQueries subjects;
    private final AuditQueries log;
    private final LookAlikes lookAlikes;
    private final LevelSnapshotRepository snapshots;

    CaseQueue(
            CaseQueries queries,
            AppealQueries appeals,
            SubjectQueries subjects,
            AuditQueries log,
            LookAlikes lookAlikes,
            LevelSnapshotRepository snapshots) {
        this.queries = queries;
        this.appeals = appeals;
        this.subjects = subjects;
        this.log = log;
        this.lookAlikes = lookAlikes;
        this.snapshots = snapshots;
    }

    public Backlog backlog(Caller moderator) {
        return queries.backlog(moderator.id(), appeals.countWaitingFor(moderator.id(), Backlog.MOST_COUNTED));
    }

    Page<CaseSummary> list(Caller moderator, boolean open, Paging paging) {
        return open ? queries.open(moderator, paging) : queries.closed(moderator, paging);
    }

    /** {@code cursor} pages through its reports. */
    CaseFile file(Caller moderator, CaseId id, @Nullable String cursor) {
        CaseQueries.Row row = queries.find(moderator, id).orElseThrow(ModerationCase::missing);
        String content = subjects.find(row.kind(), row.subjectId())
                .map(StoredSubject::quote)
                .or(() -> queries.lastQuote(id))
                .orElse("");
        Page<CaseFile.Filed> reports = queries.reports(id, new Paging(REPORTS_SHOWN, cursor));
        boolean ofLevel = row.kind() == Subject.Kind.LEVEL;
        return new CaseFile(
                row.summary(),
                content,
                reports.items(),
                ofLevel ? lookAlikes.nearest(new LevelId(row.subjectId())) : List.of(),
                log.about(moderator, row.accountId(), new Paging(null, null)).items(),
                reports.next(),
                ofLevel && row.level() == null ? snapshots.of(id) : List.of());
    }
}
