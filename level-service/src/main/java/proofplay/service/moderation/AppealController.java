package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.MODERATOR;
import static proofplay.service.access.Who.SIGNED_IN;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.Reason;
import proofplay.api.wire.moderation.Appeal;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Given;
import proofplay.service.http.Paging;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.notifications.Notifier;

/** Appeals: one for each sanction, decided by another moderator than the one who acted, where there is one. */
@RestController
@RequestMapping("/api/v1")
class AppealController {
    private static final String ACTIVE_STAFF =
            "m.role <> 'member' and not m.banned and coalesce(m.suspended_until < now(), true)";
    /** Whether staff account {@code %s} may decide the appeal against {@code audit_log s}. */
    private static final String MAY_DECIDE =
            "((%1$s <> s.account_id and %1$s <> s.moderator_id) or (%1$s = s.moderator_id and not exists (select from account m where m.id not in (s.moderator_id, s.account_id) and "
                    + ACTIVE_STAFF + ")))";

    private static final String OPEN_TO_CALLER =
            "from appeal p join audit_log s on s.id = p.sanction_id where p.status = 'open' and "
                    + MAY_DECIDE.formatted(":caller");

    private final Sql sql;
    private final AuditLog log;
    private final Measures measures;
    private final Notifier notifier;
    private final Accounts accounts;

    AppealController(Sql sql, AuditLog log, Measures measures, Notifier notifier, Accounts accounts) {
        this.sql = sql;
        this.log = log;
        this.measures = measures;
        this.notifier = notifier;
        this.accounts = accounts;
    }

    private record Waiting(long sanctionId, String text, Instant createdAt) {}

    @Allow(SIGNED_IN)
    @GetMapping("/me/sanctions")
    Page<LogEntry> sanctions(@AuthenticationPrincipal Account caller, @ParameterObject Paging paging) {
        return log.sanctions(caller, paging);
    }

    @Transactional
    @Allow(value = SIGNED_IN, limits = Limit.REPORTS)
    @PostMapping("/me/sanctions/{action}/appeal")
    @ResponseStatus(CREATED)
    void appeal(@AuthenticationPrincipal Account caller, @PathVariable long action, @RequestBody Reason given) {
        measures.takeTurn();
        if (log.inForce(action)
                .filter(entry ->
                        entry.accountId() == caller.id() && entry.measure().isSanction())
                .isEmpty()) {
            throw Refusal.noSuch("sanction in force against you with this id");
        }
        if (sql.update(
                        "insert into appeal values (?, ?) on conflict do nothing",
                        action,
                        Given.required("reason", given.reason(), 2000))
                == 0) {
            throw new Refusal(CONFLICT, "You have appealed this already.");
        }
        sql.column(
                        Long.class,
                        "select staff.id from audit_log s, (select id from account m where " + ACTIVE_STAFF
                                + ") staff where s.id = ? and " + MAY_DECIDE.formatted("staff.id"),
                        action)
                .forEach(moderator -> notifier.tell(
                        moderator, Notifier.Kind.APPEAL, caller.id(), "made an appeal that you can decide.", null));
    }

    @Allow(MODERATOR)
    @GetMapping("/moderation/appeals")
    Page<Appeal> appeals(@AuthenticationPrincipal Account caller, @ParameterObject Paging paging) {
        List<Waiting> rows = sql.list(
                Waiting.class,
                "select p.* " + OPEN_TO_CALLER + " and s.id > :after order by s.id limit :rows",
                Map.of("caller", caller.id(), "after", paging.after(0, 0), "rows", paging.rows()));
        Map<Long, LogEntry> sanctions = log
                .entries(rows.stream().map(Waiting::sanctionId).toList())
                .stream()
                .collect(Collectors.toMap(LogEntry::id, entry -> entry));
        return paging.page(
                rows,
                row -> new Appeal(Objects.requireNonNull(sanctions.get(row.sanctionId())), row.text(), row.createdAt()),
                Waiting::sanctionId);
    }

    @Transactional
    @Allow(MODERATOR)
    @PostMapping("/moderation/appeals/{action}/decision")
    @ResponseStatus(NO_CONTENT)
    void decide(
            @AuthenticationPrincipal Account caller, @PathVariable long action, @RequestBody Appeal.Decision decision) {
        measures.takeTurn();
        String reason = Given.required("reason", decision.reason(), Measures.LONGEST_REASON);
        if (!sql.exists("select from appeal where sanction_id = ? and status = 'open'", action)) {
            throw Refusal.noSuch("open appeal against this action");
        }
        long appellant = sql.value(
                        Long.class,
                        "select s.account_id " + OPEN_TO_CALLER + " and s.id = :id",
                        Map.of("caller", caller.id(), "id", action))
                .orElseThrow(() -> new Refusal(FORBIDDEN, "Another moderator must decide this appeal."));
        if (decision.granted()) {
            measures.reverse(caller, action, reason);
            return;
        }
        sql.update("update appeal set status = 'denied' where sanction_id = ?", action);
        log.note(caller, "deny-appeal", accounts.byId(appellant), reason);
        notifier.tell(appellant, Notifier.Kind.MODERATED, null, "Your appeal was denied. Reason: " + reason, null);
    }
}
