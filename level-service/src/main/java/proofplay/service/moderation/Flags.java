package proofplay.service.moderation;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.Account;
import proofplay.service.accounts.Accounts;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.TypedId;
import proofplay.service.publishing.LevelModeration;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionPublished;
import proofplay.service.ratings.LevelRated;
import proofplay.service.runs.RunAccepted;
import proofplay.service.settings.Settings;

/** Raises cases that no member reported. A flag is a reason to look, never a sanction. */
@Service
public class Flags {
    static final String RATING_BURST = "rating-burst";

    private static final int BURST = 5;

    private final Cases cases;
    private final SubjectQueries subjects;
    private final FlagQueries queries;
    private final Accounts accounts;
    private final LevelModeration levels;
    private final Settings settings;
    private final Clock clock;

    Flags(
            Cases cases,
            SubjectQueries subjects,
            FlagQueries queries,
            Accounts accounts,
            LevelModeration levels,
            Settings settings,
            Clock clock) {
        this.cases = cases;
        this.subjects = subjects;
        this.queries = queries;
        this.accounts = accounts;
        this.levels = levels;
        this.settings = settings;
        this.clock = clock;
    }

    /** A stored level or run no longer gets the verdict that it had. */
    public void failedReverification(Subject.Kind kind, TypedId id, String details) {
        raise(kind, id, "failed-reverification", 30, details);
    }

    @EventListener
    void published(VersionPublished event) {
        LevelView level = event.before();
        if (level.publishedNumber() != null || !settings.holdsNewMembers()) {
            return;
        }
        Account author = accounts.byId(level.authorId());
        if (author.role() == Role.MEMBER && !author.username().equals(Accounts.SYSTEM) && levels.holdIfFirst(level)) {
            held(level.id());
        }
    }

    void held(LevelId level) {
        raise(Subject.Kind.LEVEL, level, "new-member", 4, "Held for review: its author has no accepted level yet.");
    }

    /** Names an account in a flag's details. The name is filled in when they are read, so it goes when the account does. */
    static String mention(AccountId account) {
        return "<@" + account + ">";
    }

    @EventListener
    void rated(LevelRated event) {
        if (event.by().createdAt().plus(Duration.ofDays(1)).isBefore(clock.instant())) {
            return;
        }
        List<String> raters = queries.newcomersRating(event.level()).stream()
                .map(Flags::mention)
                .toList();
        if (raters.size() >= BURST) {
            raise(
                    Subject.Kind.LEVEL,
                    event.level(),
                    RATING_BURST,
                    8,
                    "Rated within an hour by accounts under a day old: " + String.join(", ", raters) + ".");
        }
    }

    @EventListener
    void ran(RunAccepted event) {
        queries.copiedBy(event.run())
                .ifPresent(first -> raise(
                        Subject.Kind.RUN,
                        event.run(),
                        "identical-run",
                        8,
                        "The same in every step as the run " + first + ", by another player."));
    }

    void raise(Subject.Kind kind, TypedId id, String reason, int urgency, String details) {
        subjects.find(kind, id.toString()).ifPresent(subject -> cases.file(subject, null, reason, urgency, details));
    }
}
