package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.Appeal.Decision;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.AuditEntryId;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;

/** Making and deciding appeals. */
@Service
@Transactional
class Appeals {
    private final AppealRepository appeals;
    private final AppealQueries queries;
    private final AuditEntryRepository entries;
    private final AuditQueries described;
    private final AuditLog log;
    private final Measures measures;
    private final Notifications notifications;
    private final Clock clock;

    Appeals(
            AppealRepository appeals,
            AppealQueries queries,
            AuditEntryRepository entries,
            AuditQueries described,
            AuditLog log,
            Measures measures,
            Notifications notifications,
            Clock clock) {
        this.appeals = appeals;
        this.queries = queries;
        this.entries = entries;
        this.described = described;
        this.log = log;
        this.measures = measures;
        this.notifications = notifications;
        this.clock = clock;
    }

    void appeal(Caller appellant, AuditEntryId sanction, @Nullable String reason) {
        measures.takeTurn();
        if (entries.findInForce(sanction)
                .filter(entry -> entry.isSanctionAgainst(appellant.id()))
                .isEmpty()) {
            throw new Refusal(NOT_FOUND, "There is no sanction in force against you with this id.");
        }
        Appeal appeal = new Appeal(sanction, reason, clock.instant());
        if (appeals.existsById(sanction)) {
            throw new Refusal(CONFLICT, "You have appealed this already.");
        }
        appeals.save(appeal);
        notifications.tellAll(
                queries.decidersOf(sanction),
                new Message(
                        Notification.Kind.APPEAL,
                        appellant.id(),
                        mark("made an appeal that you can decide."),
                        null,
                        sanction));
    }

    Page<proofplay.api.wire.moderation.Appeal> waitingFor(Caller moderator, Paging paging) {
        List<AppealQueries.Waiting> rows = queries.waitingFor(moderator.id(), paging.after(0, 0), paging.rows());
        Map<Long, LogEntry> sanctions =
                described
                        .entries(
                                moderator,
                                rows.stream()
                                        .map(AppealQueries.Waiting::sanctionId)
                                        .toList())
                        .stream()
                        .collect(Collectors.toMap(LogEntry::id, entry -> entry));
        return paging.page(
                rows,
                row -> new proofplay.api.wire.moderation.Appeal(
                        Objects.requireNonNull(sanctions.get(row.sanctionId().value())),
                        row.text(),
                        row.createdAt(),
                        row.content(),
                        row.level(),
                        row.caseId()),
                AppealQueries.Waiting::sanctionId);
    }

    /** Granting reverses the sanction. */
    void decide(Caller moderator, AuditEntryId sanction, Decision decision) {
        measures.takeTurn();
        String reason = Input.required(mark("reason"), decision.reason(), Measures.LONGEST_REASON);
        Appeal appeal = appeals.findById(sanction)
                .filter(Appeal::isOpen)
                .orElseThrow(() -> new Refusal(NOT_FOUND, "There is no open appeal against this action."));
        if (!queries.decidersOf(sanction).contains(moderator.id())) {
            throw new Refusal(FORBIDDEN, "Another moderator must decide this appeal.");
        }
        if (decision.granted()) {
            measures.reverse(moderator, sanction, reason);
            return;
        }
        appeal.deny();
        AccountId appellant =
                entries.findInForce(sanction).orElseThrow().subject().owner();
        log.note(moderator, "deny-appeal", appellant, reason);
        notifications.tell(
                appellant,
                Message.fromSite(
                        Notification.Kind.MODERATED, mark("Your appeal was denied. Reason: {0}", reason), null));
    }
}
