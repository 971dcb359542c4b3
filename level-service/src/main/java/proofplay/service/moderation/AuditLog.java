package proofplay.service.moderation;

import static proofplay.api.text.English.mark;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;

/** What staff have done. */
@Service
public class AuditLog {
    private final AuditEntryRepository entries;
    private final AuditQueries queries;
    private final Clock clock;

    AuditLog(AuditEntryRepository entries, AuditQueries queries, Clock clock) {
        this.entries = entries;
        this.queries = queries;
        this.clock = clock;
    }

    /** Notes staff work that is no measure, about an account or about nothing in particular. */
    public void note(Caller moderator, String action, @Nullable AccountId about, String words) {
        entries.save(new AuditEntry(
                moderator,
                action,
                about == null ? null : new StoredSubject(Subject.Kind.ACCOUNT, about.toString(), about, null, ""),
                words,
                clock.instant()));
    }

    Page<LogEntry> search(Caller moderator, String text, Paging paging) {
        return queries.search(moderator, Input.text(mark("search"), text, 200), paging);
    }

    Page<LogEntry> sanctionsAgainst(Caller caller, Paging paging) {
        return queries.sanctions(caller, paging);
    }
}
