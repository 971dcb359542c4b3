package proofplay.service.publishing;

import java.time.Instant;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.service.http.Sql;
import proofplay.service.notifications.Notifier;
import proofplay.service.ranking.Tally;

/** Gives versions their verdicts, and dates and announces a level the first time that it is listed. */
@Component
public class Listing {
    private final Sql sql;
    private final Visibility visibility;

    private final Notifier notifier;
    private final Tally tally;
    private final ApplicationEventPublisher events;

    Listing(Sql sql, Visibility visibility, Notifier notifier, Tally tally, ApplicationEventPublisher events) {
        this.sql = sql;
        this.visibility = visibility;
        this.notifier = notifier;
        this.tally = tally;
        this.events = events;
    }

    /** Told within the transaction that makes a version its level's newest. {@code before} is the level until then. */
    public record Published(StoredLevel before, long version, Level content) {}

    /** Publishes a pending version, or rejects it if there is a {@code rejection}. Says whether it was still pending. */
    @Transactional
    public boolean decide(LevelVersion version, Level content, @Nullable String rejection, @Nullable String thumbnail) {
        VersionSummary summary = version.summary();
        StoredLevel level = visibility.lock(summary.id()).orElse(null);
        if (level == null
                || sql.update(
                                "update level_version set status = ?, reason = ? where id = ? and status = 'pending'",
                                rejection == null ? "published" : "rejected",
                                rejection,
                                version.id())
                        == 0) {
            return false;
        }
        if (thumbnail != null) {
            sql.update(
                    "insert into thumbnail values (?, ?)",
                    version.id(),
                    Base64.getDecoder().decode(thumbnail));
        }
        if (rejection != null) {
            notifier.tell(
                    level.authorId(),
                    Notifier.Kind.REJECTED,
                    null,
                    "Version " + summary.version() + " was rejected. " + rejection,
                    level.id());
            return true;
        }
        // Verdicts can come out of order, so the highest number wins.
        if (level.publishedNumber() == null || summary.version() > level.publishedNumber()) {
            LevelInfo info = content.info();
            sql.update(
                    "update level set published_number = ?, published_id = ?, title = ?, description = ?, tags = ? where id = ?",
                    summary.version(),
                    version.id(),
                    info.title(),
                    info.description(),
                    info.tags().toArray(String[]::new),
                    level.id());
            events.publishEvent(new Published(level, version.id(), content));
        }
        // Dated by its upload, so that the order of the listing does not depend on which job finished first.
        announce(level.id(), summary.createdAt());
        boolean held = visibility.find(level.id()).orElseThrow().held();
        notifier.tell(
                level.authorId(),
                Notifier.Kind.PUBLISHED,
                null,
                "Version " + summary.version()
                        + (held ? " is proved, and waits for a moderator's review." : " is proved and published."),
                level.id());
        return true;
    }

    /** Does nothing unless the level is listed now and never was before. It counts as new from {@code date}, or from now. */
    public void announce(String level, @Nullable Instant date) {
        sql.value(
                        Long.class,
                        "update level set published_at = coalesce(?::timestamptz, now()) where id = ? and listed and published_at is null returning author_id",
                        date,
                        level)
                .ifPresent(author -> {
                    tally.recount(level);
                    notifier.tellFollowers(author, level);
                });
    }
}
