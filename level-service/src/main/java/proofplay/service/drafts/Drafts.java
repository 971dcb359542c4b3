package proofplay.service.drafts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.DraftId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.publishing.RemixPermission;
import proofplay.service.storage.AdvisoryLocks;

/** Keeps an author's drafts. */
@Service
@Transactional
class Drafts {
    private static final int MOST = 50;

    private final DraftRepository drafts;
    private final DraftLinkRepository links;
    private final LevelFinder levels;
    private final AdvisoryLocks locks;
    private final Clock clock;

    Drafts(DraftRepository drafts, DraftLinkRepository links, LevelFinder levels, AdvisoryLocks locks, Clock clock) {
        this.drafts = drafts;
        this.links = links;
        this.levels = levels;
        this.locks = locks;
        this.clock = clock;
    }

    List<DraftRepository.Heading> of(Caller author) {
        return drafts.findByAccountIdOrderBySavedAtDesc(author.id());
    }

    Draft own(Caller author, DraftId id) {
        return drafts.findByIdAndAccountId(id, author.id()).orElseThrow(Drafts::missing);
    }

    /**
     * What a new draft is made from. The levels' ids are as they were typed, or blank.
     *
     * @param copyOf the draft that it is a conflict copy of, which may be gone
     */
    record Source(
            String updates,
            @Nullable Integer base,
            String remixOf,
            @Nullable DraftId copyOf) {}

    /** A repeat gives the draft that already holds the same. */
    Draft start(Caller author, Draft.Content content, Source source) {
        locks.lock("drafts of " + author.id());
        Draft.Origin origin = source.copyOf() == null
                ? checkedOrigin(author, source)
                : drafts.findByIdAndAccountId(source.copyOf(), author.id())
                        .map(original -> inheritedOrigin(original.origin(), source))
                        .orElseGet(() -> remainingOrigin(author, source));
        for (Draft twin : drafts.findByAccountIdAndLevelAndSolution(author.id(), content.level(), content.solution())) {
            if (twin.holds(content)
                    && Objects.equals(twin.origin().updates(), origin.updates())
                    && Objects.equals(twin.origin().remixOf(), origin.remixOf())) {
                return twin;
            }
        }
        if (drafts.countByAccountId(author.id()) >= MOST) {
            throw new Refusal(CONFLICT, "You have {0} drafts, which is the limit. Delete one first.", MOST);
        }
        return drafts.save(new Draft(author.id(), content, origin, clock.instant()));
    }

    Draft save(Caller author, DraftId id, long revision, Draft.Content content) {
        Draft draft = drafts.findLockedByIdAndAccountId(id, author.id()).orElseThrow(Drafts::missing);
        draft.save(revision, content, clock.instant());
        return draft;
    }

    /** With a {@code revision}, work that has been saved since that one is not deleted. */
    void delete(Caller author, DraftId id, @Nullable Long revision) {
        if (drafts.deleteOwn(id, author.id(), revision) == 0) {
            throw drafts.existsByIdAndAccountId(id, author.id()) ? Draft.savedElsewhere() : missing();
        }
    }

    private Draft.Origin checkedOrigin(Caller author, Source source) {
        LevelView updated = source.updates().isBlank() ? null : levels.level(source.updates(), author);
        if (updated != null) {
            updated.requireAuthor(author, mark("make a new version of"));
        }
        RemixPermission permission = source.remixOf().isBlank()
                ? null
                : RemixPermission.from(levels.level(source.remixOf(), author), author);
        return origin(author, updated, source, permission == null ? null : permission.source(), permission);
    }

    /** The copy's own base counts, since the original may have been published meanwhile. */
    private static Draft.Origin inheritedOrigin(Draft.Origin original, Source source) {
        return new Draft.Origin(
                original.updates(),
                source.base() == null ? original.base() : source.base(),
                original.remixOf(),
                original.sharesAlike(),
                original.sentVersion());
    }

    /** A copy holds work that is nowhere else, so it is saved whatever has become of the levels that it names. */
    private Draft.Origin remainingOrigin(Caller author, Source source) {
        LevelView updated = levels.find(source.updates(), author)
                .filter(level -> level.isBy(author))
                .orElse(null);
        LevelId remixOf = LevelId.parse(source.remixOf()).orElse(null);
        RemixPermission permission = remixOf == null
                ? null
                : links.usedPermission(author.id(), remixOf)
                        .or(() -> levels.find(source.remixOf(), author)
                                .filter(level -> level.isRemixableBy(author))
                                .map(level -> RemixPermission.from(level, author)))
                        .orElse(null);
        return origin(author, updated, source, remixOf, permission);
    }

    private Draft.Origin origin(
            Caller author,
            @Nullable LevelView updated,
            Source source,
            @Nullable LevelId remixOf,
            @Nullable RemixPermission permission) {
        Boolean sharesAlike = permission == null ? null : permission.sharesAlike();
        if (updated == null) {
            return new Draft.Origin(null, null, remixOf, sharesAlike, null);
        }
        Integer base = source.base();
        if (base != null && !levels.version(source.updates(), base, author).isPublished()) {
            throw new Refusal(CONFLICT, "Only a published version can be the base of a draft.");
        }
        return new Draft.Origin(
                updated.id(), base == null ? updated.publishedNumber() : base, remixOf, sharesAlike, null);
    }

    private static Refusal missing() {
        return new Refusal(NOT_FOUND, "There is no draft of yours with this id.");
    }
}
