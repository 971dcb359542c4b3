package proofplay.service.moderation;

import java.util.List;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.http.Paging;
import proofplay.service.ids.CaseId;
import proofplay.service.ids.LevelId;

/** Shows moderators their cases. */
@Service
public class CaseQueue {
    private final CaseQueries queries;
    private final SubjectQueries subjects;
    private final AuditQueries log;
    private final LookAlikes lookAlikes;

    CaseQueue(CaseQueries queries, SubjectQueries subjects, AuditQueries log, LookAlikes lookAlikes) {
        this.queries = queries;
        this.subjects = subjects;
        this.log = log;
        this.lookAlikes = lookAlikes;
    }

    public Backlog backlog() {
        return queries.backlog();
    }

    Page<CaseSummary> list(boolean open, Paging paging) {
        return open ? queries.open(paging) : queries.closed(paging);
    }

    CaseFile file(CaseId id) {
        CaseQueries.Row row = queries.find(id).orElseThrow(ModerationCase::missing);
        String content = subjects.find(row.kind(), row.subjectId())
                .map(StoredSubject::quote)
                .or(() -> queries.lastQuote(id))
                .orElse("");
        return new CaseFile(
                row.summary(),
                content,
                queries.newestReports(id),
                row.kind() == Subject.Kind.LEVEL ? lookAlikes.nearest(new LevelId(row.subjectId())) : List.of(),
                log.about(row.accountId(), new Paging(null, null)).items());
    }
}
