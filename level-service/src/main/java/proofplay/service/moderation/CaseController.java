package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.MODERATOR;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Allow;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Sql;

/** The moderators' queue. */
@RestController
@RequestMapping("/api/v1/moderation/cases")
class CaseController {
    private static final String SUMMARIES = """
    select s.id, %s, s.level_id as level, s.urgency, s.opened_at,
        (select username from account where id = s.account_id) as account,
        (select username from account where id = s.claimed_by and %s) as claimed_by,
        (select count(*) from report where case_id = s.id and settled_by is null) as reports,
        array(select distinct reason from report where case_id = s.id and (settled_by is null or s.urgency = 0)) as reasons
    from moderation_case s
    """.formatted(Targets.DESCRIPTION, Cases.CLAIM_HOLDS);

    private final Sql sql;
    private final Cases cases;
    private final Targets targets;
    private final LookAlikes lookAlikes;
    private final AuditLog log;

    CaseController(Sql sql, Cases cases, Targets targets, LookAlikes lookAlikes, AuditLog log) {
        this.sql = sql;
        this.cases = cases;
        this.targets = targets;
        this.lookAlikes = lookAlikes;
        this.log = log;
    }

    /** Open cases come most urgent first, and then oldest first. Closed ones come newest first. */
    @Allow(MODERATOR)
    @GetMapping
    Page<CaseSummary> cases(@RequestParam(defaultValue = "true") boolean open, @ParameterObject Paging paging) {
        if (!open) {
            return paging.page(
                    sql.list(
                            CaseSummary.class,
                            SUMMARIES + "where s.urgency = 0 and s.id < ? order by s.id desc limit ?",
                            paging.before(),
                            paging.rows()),
                    CaseSummary::id);
        }
        return paging.page(
                sql.list(
                        CaseSummary.class,
                        SUMMARIES
                                + "where s.urgency > 0 and (-s.urgency, s.id) > (?, ?) order by s.urgency desc, s.id limit ?",
                        paging.after(0, Long.MIN_VALUE),
                        paging.after(1, 0),
                        paging.rows()),
                last -> -last.urgency() + "." + last.id());
    }

    @Allow(MODERATOR)
    @GetMapping("/{number}")
    CaseFile file(@PathVariable long number) {
        Target subject = cases.subject(number);
        String content = targets.stored(subject.kind(), subject.id())
                .map(Target::quote)
                .orElseGet(() -> sql.value(
                                String.class, "select quote from report where case_id = ? order by id desc", number)
                        .orElse(""));
        List<CaseFile.Filed> reports = sql.list(CaseFile.Filed.class, """
    select (select username from account where id = reporter_id) as reporter, reason, details,
        settled_by is not null as settled, created_at
    from report where case_id = ? order by id desc limit 200""", number);
        return new CaseFile(
                sql.one(CaseSummary.class, SUMMARIES + "where s.id = ?", number),
                content,
                reports,
                subject.kind() == Subject.Kind.LEVEL ? lookAlikes.nearest(subject.id()) : List.of(),
                log.about(subject.owner(), new Paging(null, null)).items());
    }

    @Transactional
    @Allow(MODERATOR)
    @PutMapping("/{number}/claim")
    @ResponseStatus(NO_CONTENT)
    void claim(@AuthenticationPrincipal Account caller, @PathVariable long number) {
        assign(caller, number, "claim", caller.id());
    }

    @Transactional
    @Allow(MODERATOR)
    @DeleteMapping("/{number}/claim")
    @ResponseStatus(NO_CONTENT)
    void release(@AuthenticationPrincipal Account caller, @PathVariable long number) {
        assign(caller, number, "release", null);
    }

    private void assign(Account caller, long number, String action, @Nullable Long to) {
        cases.requireFree(number, caller);
        log.add(caller, action, cases.subject(number), "Case " + number, null, null);
        sql.update("update moderation_case set claimed_by = ?, claimed_at = now() where id = ?", to, number);
    }
}
