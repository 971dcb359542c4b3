package proofplay.service.moderation;

import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.Accounts;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelOpened;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.VersionFiles;
import proofplay.service.publishing.VersionPublished;

/** Flags a board that is like another author's, and a staff pick that is no longer like the board that was picked. */
@Component
class BoardFlags {
    private final Flags flags;
    private final FlagQueries queries;
    private final LookAlikes lookAlikes;
    private final LookAlikeRepository stored;
    private final LevelFinder levels;
    private final Accounts accounts;

    BoardFlags(
            Flags flags,
            FlagQueries queries,
            LookAlikes lookAlikes,
            LookAlikeRepository stored,
            LevelFinder levels,
            Accounts accounts) {
        this.flags = flags;
        this.queries = queries;
        this.lookAlikes = lookAlikes;
        this.stored = stored;
        this.levels = levels;
        this.accounts = accounts;
    }

    @EventListener
    void published(VersionPublished event) {
        if (!event.newBoard()) {
            return;
        }
        LevelView level = event.before();
        Pieces pieces = Pieces.of(event.content());
        stored.put(level.id(), pieces);
        if (level.isOffered() && !accounts.byId(level.authorId()).username().equals(Accounts.SYSTEM)) {
            compareWithOthers(level, pieces);
        }
        if (level.publishedNumber() != null) {
            queries.pickedVersion(level.id(), event.version())
                    .flatMap(levels::files)
                    .ifPresent(picked -> compareWithPicked(picked, event, pieces));
        }
    }

    /** What nobody else could see was compared with nothing. */
    @EventListener
    void opened(LevelOpened event) {
        stored.find(event.level().id()).ifPresent(own -> compareWithOthers(event.level(), own.parts()));
    }

    private void compareWithOthers(LevelView level, Pieces pieces) {
        Optional<String> twin = stored.twins(level.id()).stream()
                .filter(other -> !other.authorId().equals(level.authorId()))
                .findFirst()
                .map(other -> other.id() + " by " + Flags.mention(other.authorId())
                        + (other.hidden() ? ", which is hidden" : ""))
                .or(() -> stored.hiddenAndDeletedTwin(level.id())
                        .map(other -> other + ", which was hidden and then deleted"));
        if (twin.isPresent()) {
            flags.raise(
                    Subject.Kind.LEVEL, level.id(), "same-board", 8, "Plays the same as the level " + twin.get() + ".");
            return;
        }
        lookAlikes
                .nearDuplicate(level, pieces)
                .ifPresent(match -> flags.raise(
                        Subject.Kind.LEVEL,
                        level.id(),
                        "near-duplicate",
                        6,
                        "Shares " + percent(match.similarity()) + " of its pieces with the level "
                                + match.level().id() + "."));
    }

    /** A near-duplicate of the picked board is taken to mend it. */
    private void compareWithPicked(VersionFiles picked, VersionPublished event, Pieces pieces) {
        double kept = pieces.similarity(Pieces.of(levels.parse(picked)));
        boolean same = levels.files(event.version())
                .filter(newest -> newest.fingerprint().equals(picked.fingerprint()))
                .isPresent();
        if (!same && (kept < LookAlikes.NEAR_DUPLICATE || pieces.size() < LookAlikes.FEWEST_PIECES)) {
            flags.raise(
                    Subject.Kind.LEVEL,
                    picked.level(),
                    "pick-changed",
                    6,
                    "A staff pick has a new board, which shares " + percent(kept) + " of its pieces with version "
                            + picked.number() + ", the one that was picked.");
        }
    }

    private static String percent(double share) {
        return Math.round(share * 100) + "%";
    }
}
