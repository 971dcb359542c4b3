package proofplay.service.admin;

import static org.springframework.http.HttpStatus.ACCEPTED;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.ADMIN;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.access.Allow;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.jobs.Jobs;
import proofplay.service.jobs.Verifier;
import proofplay.service.moderation.AuditLog;
import proofplay.service.publishing.Visibility;

/** The admin dashboard and its controls. Every change is logged. */
@RestController
@RequestMapping("/api/v1/admin")
class AdminController {
    private final Sql sql;
    private final Jobs jobs;
    private final Verifier verifier;
    private final Staff staff;
    private final Accounts accounts;
    private final Visibility visibility;
    private final Reverify reverify;
    private final ReverifyAll reverifyAll;
    private final AuditLog log;

    AdminController(
            Sql sql,
            Jobs jobs,
            Verifier verifier,
            Staff staff,
            Accounts accounts,
            Visibility visibility,
            Reverify reverify,
            ReverifyAll reverifyAll,
            AuditLog log) {
        this.sql = sql;
        this.jobs = jobs;
        this.verifier = verifier;
        this.staff = staff;
        this.accounts = accounts;
        this.visibility = visibility;
        this.reverify = reverify;
        this.reverifyAll = reverifyAll;
        this.log = log;
    }

    private record Depth(long cases, @Nullable Instant oldest, long appeals) {}

    @Allow(ADMIN)
    @GetMapping("/status")
    SiteStatus status() {
        Depth depth = sql.one(
                Depth.class,
                "select count(*) as cases, min(opened_at) as oldest, (select count(*) from appeal where status = 'open') as appeals from moderation_case where urgency > 0");
        return new SiteStatus(
                depth.cases(),
                depth.oldest(),
                depth.appeals(),
                jobs.waiting(),
                reverifyAll.remaining(),
                verifier.isUp(),
                jobs.failed(),
                staff.all(),
                sql.one(SiteStatus.Settings.class, "select * from site_settings"));
    }

    @Allow(ADMIN)
    @PutMapping("/staff")
    @ResponseStatus(NO_CONTENT)
    void appoint(@AuthenticationPrincipal Account caller, @RequestBody SiteStatus.Staff given) {
        staff.appoint(
                caller,
                accounts.require(Given.required("username", given.username(), 32)),
                Given.present("role", given.role()));
    }

    @Transactional
    @Allow(ADMIN)
    @PutMapping("/settings")
    @ResponseStatus(NO_CONTENT)
    void configure(@AuthenticationPrincipal Account caller, @RequestBody SiteStatus.Settings given) {
        sql.update("update site_settings set hold_new_members = ?", given.holdNewMembers());
        log.note(caller, "settings", null, "Holding new members' levels is " + (given.holdNewMembers() ? "on" : "off"));
    }

    @Transactional
    @Allow(ADMIN)
    @PostMapping("/jobs/{name}/{job}/retry")
    @ResponseStatus(ACCEPTED)
    void retry(@AuthenticationPrincipal Account caller, @PathVariable String name, @PathVariable String job) {
        if (!jobs.retry(Given.text("name", name, 200), Given.text("id", job, 200))) {
            throw new Refusal(NOT_FOUND, "No such job waits. It may have succeeded since.");
        }
        log.note(caller, "retry", null, name + " " + job);
    }

    @Transactional
    @Allow(ADMIN)
    @PostMapping("/reverifications")
    @ResponseStatus(ACCEPTED)
    void reverify(@AuthenticationPrincipal Account caller, @RequestParam(defaultValue = "") String level) {
        if (level.isBlank()) {
            jobs.add(reverifyAll, 0, caller.id());
            log.note(caller, "reverify", null, "Every level");
            return;
        }
        String id = visibility.level(level, caller).id();
        sql.column(Long.class, "select id from level_version where level_id = ? and status = 'published'", id)
                .forEach(version -> jobs.add(reverify, version, caller.id()));
        log.note(caller, "reverify", null, "The level " + id);
    }
}
