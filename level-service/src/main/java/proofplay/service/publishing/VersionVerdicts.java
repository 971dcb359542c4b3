package proofplay.service.publishing;

import static proofplay.api.text.English.mark;

import java.util.Base64;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.wire.Proof;
import proofplay.service.accounts.Accounts;
import proofplay.service.notifications.Message;
import proofplay.service.notifications.Notification;
import proofplay.service.notifications.Notifications;

/** Gives versions their verdicts. A job can run twice, so each method does nothing to a version that is gone or decided. */
@Service
@Transactional
public class VersionVerdicts {
    private final LevelRepository levels;
    private final LevelVersionRepository versions;
    private final ThumbnailRepository thumbnails;
    private final Announcements announcements;
    private final Notifications notifications;
    private final ApplicationEventPublisher events;
    private final ProofRepository proofs;
    private final LevelFinder finder;
    private final Accounts accounts;

    VersionVerdicts(
            LevelRepository levels,
            LevelVersionRepository versions,
            ThumbnailRepository thumbnails,
            Announcements announcements,
            Notifications notifications,
            ApplicationEventPublisher events,
            ProofRepository proofs,
            LevelFinder finder,
            Accounts accounts) {
        this.levels = levels;
        this.versions = versions;
        this.thumbnails = thumbnails;
        this.announcements = announcements;
        this.notifications = notifications;
        this.events = events;
        this.proofs = proofs;
        this.finder = finder;
        this.accounts = accounts;
    }

    public void adoptSolution(VersionFiles files, String solution) {
        whilePending(files, null, (level, version) -> version.adoptSolution(solution));
    }

    /** The thumbnail is a PNG, in Base64. */
    public void reject(VersionFiles files, String reason, @Nullable String thumbnail) {
        whilePending(files, thumbnail, (level, version) -> {
            version.reject(reason);
            events.publishEvent(new VersionRejected(version.id()));
            tellAuthor(
                    level, Notification.Kind.REJECTED, mark("Version {0} was rejected. {1}", version.number(), reason));
        });
    }

    void publish(VersionFiles files, Proof proof, @Nullable String thumbnail) {
        proofplay.rules.Level content = finder.parse(files);
        whilePending(files, thumbnail, (level, version) -> {
            proofs.add(version.board(), proof);
            makeNewest(level, version, content);
            // Dated by its upload, so that the order of the listing does not depend on which job finished first.
            announcements.announceIfNew(level, version.createdAt());
            // An import reports its own results, and would fill the inbox.
            if (accounts.isImporting(level.view().authorId())) {
                return;
            }
            tellAuthor(
                    level,
                    Notification.Kind.PUBLISHED,
                    level.view().held()
                            ? mark("Version {0} is proved, and waits for a moderator's review.", version.number())
                            : mark("Version {0} is proved and published.", version.number()));
        });
    }

    /** Publishes a version that is proved, under its level's lock. It becomes the newest unless a later one has overtaken it. */
    void makeNewest(Level level, LevelVersion version, proofplay.rules.Level content) {
        LevelView before = level.view();
        boolean newBoard = !level.isOnBoard(version.board());
        version.publish();
        if (level.advanceTo(version, content)) {
            events.publishEvent(new VersionPublished(before, version.id(), content, newBoard));
        }
    }

    private void whilePending(VersionFiles files, @Nullable String thumbnail, BiConsumer<Level, LevelVersion> change) {
        levels.findLockedById(files.level())
                .ifPresent(level -> versions.findById(files.id())
                        .filter(LevelVersion::isPending)
                        .ifPresent(version -> {
                            if (thumbnail != null) {
                                thumbnails.add(version.id(), Base64.getDecoder().decode(thumbnail));
                            }
                            change.accept(level, version);
                        }));
    }

    private void tellAuthor(Level level, Notification.Kind kind, String text) {
        notifications.tell(level.view().authorId(), Message.fromSite(kind, text, level.getId()));
    }
}
