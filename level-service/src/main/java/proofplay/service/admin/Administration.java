package proofplay.service.admin;

import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.time.Duration;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.access.Caller;
import proofplay.service.accounts.Accounts;
import proofplay.service.accounts.Roles;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.jobs.Jobs;
import proofplay.service.moderation.AuditLog;
import proofplay.service.moderation.CaseQueue;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.settings.Settings;
import proofplay.service.verifier.Verifier;

/** What an admin sees and does. Every change is logged. */
@Service
class Administration {
    private static final int MOST_HOURS = 168;

    private final Accounts accounts;
    private final Roles roles;
    private final Settings settings;
    private final Jobs jobs;
    private final Verifier verifier;
    private final LevelFinder levels;
    private final Reverify reverify;
    private final ReverifyAll reverifyAll;
    private final CaseQueue cases;
    private final AuditLog log;
    private final Notifications notifications;
    private final Clock clock;

    Administration(
            Accounts accounts,
            Roles roles,
            Settings settings,
            Jobs jobs,
            Verifier verifier,
            LevelFinder levels,
            Reverify reverify,
            ReverifyAll reverifyAll,
            CaseQueue cases,
            AuditLog log,
            Notifications notifications,
            Clock clock) {
        this.accounts = accounts;
        this.roles = roles;
        this.settings = settings;
        this.jobs = jobs;
        this.verifier = verifier;
        this.levels = levels;
        this.reverify = reverify;
        this.reverifyAll = reverifyAll;
        this.cases = cases;
        this.log = log;
        this.notifications = notifications;
        this.clock = clock;
    }

    SiteStatus status(Caller admin) {
        Backlog backlog = cases.backlog(admin);
        return new SiteStatus(
                backlog.cases(),
                backlog.oldest(),
                backlog.appeals(),
                jobs.counts().waiting(),
                reverifyAll.remaining(),
                verifier.isUp(),
                jobs.failed(),
                roles.staff(),
                new SiteStatus.Settings(settings.holdsNewMembers()));
    }

    @Transactional
    void appoint(Caller admin, SiteStatus.Staff given) {
        AccountId account = accounts.require(Input.required(mark("username"), given.username(), 32))
                .id();
        Role role = Input.present("role", given.role());
        Role before = roles.give(account, role);
        if (role != before) {
            log.note(admin, "role", account, "From " + before.word() + " to " + role.word());
            notifications.tell(
                    account,
                    new Message(
                            Notification.Kind.MODERATED,
                            admin.id(),
                            mark("changed your role to {0}.", role.word()),
                            null));
        }
    }

    /** For an import. */
    @Transactional
    void liftLimits(Caller admin, String username, int hours) {
        if (hours < 0 || hours > MOST_HOURS) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The hours must be from 0 to {0}.", MOST_HOURS);
        }
        AccountId account = accounts.require(username).id();
        accounts.setUnlimitedUntil(account, clock.instant().plus(Duration.ofHours(hours)));
        log.note(admin, "settings", account, "Lifted the upload limits for " + hours + " h");
    }

    @Transactional
    void retry(Caller admin, String name, String job) {
        if (!jobs.retry(Input.text("name", name, 200), Input.text("id", job, 200))) {
            throw new Refusal(NOT_FOUND, "No such job waits. It may have succeeded since.");
        }
        log.note(admin, "retry", null, name + " " + job);
    }

    /** {@code level} is a level's id, or blank for every level. */
    @Transactional
    void reverify(Caller admin, String level) {
        if (level.isBlank()) {
            jobs.add(reverifyAll, 0, admin.id());
            log.note(admin, "reverify", null, "Every level");
            return;
        }
        LevelId id = levels.level(level, admin).id();
        jobs.addAll(
                reverify,
                levels.publishedVersions(id).stream()
                        .mapToLong(VersionId::value)
                        .toArray(),
                admin.id());
        log.note(admin, "reverify", null, "The level " + id);
    }
}
