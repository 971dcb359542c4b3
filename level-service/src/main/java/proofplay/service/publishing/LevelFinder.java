package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.VersionSummary;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;

/**
 * Finds levels and versions. The methods that take a caller take the id as it was typed, and refuse with 404 what that caller may not see: a level
 * that is unpublished, a draft, withdrawn, held or hidden exists only for its author and moderators. The others are for the server's own work.
 */
@Service
public class LevelFinder {
    private final LevelQueries queries;
    private final LevelVersionRepository versions;

    LevelFinder(LevelQueries queries, LevelVersionRepository versions) {
        this.queries = queries;
        this.versions = versions;
    }

    public LevelView level(String typed, @Nullable Caller caller) {
        return visible(LevelId.parse(typed).flatMap(queries::find), caller);
    }

    /** The level, locked against other writers until the caller's transaction ends. */
    public LevelView lockedLevel(String typed, Caller caller) {
        return visible(LevelId.parse(typed).flatMap(queries::lock), caller);
    }

    public VersionView version(String typed, int number, @Nullable Caller caller) {
        return LevelId.parse(typed)
                .flatMap(id -> queries.version(id, number))
                .filter(found ->
                        found.level().isOpenTo(caller) || (found.level().isReachable() && found.isPublished()))
                .orElseThrow(() -> {
                    level(typed, caller);
                    return new Refusal(NOT_FOUND, "This level has no version {0}.", number);
                });
    }

    /** The version's level, as canonical JSON. */
    public String content(VersionView version) {
        return queries.content(version.id()).orElseThrow(LevelView::missing);
    }

    public Optional<LevelView> lock(LevelId id) {
        return queries.lock(id);
    }

    public Optional<VersionFiles> files(VersionId id) {
        return versions.findById(id).map(LevelVersion::files);
    }

    VersionSummary summary(LevelId level, int number) {
        return queries.version(level, number).orElseThrow().summary();
    }

    public List<VersionId> publishedVersions(LevelId level) {
        return queries.publishedVersions(level);
    }

    public Optional<VersionId> firstPublishedFrom(VersionId from) {
        return queries.firstPublishedFrom(from);
    }

    public long countPublishedFrom(VersionId from) {
        return queries.countPublishedFrom(from);
    }

    private static LevelView visible(Optional<LevelView> found, @Nullable Caller caller) {
        return found.filter(level -> level.isVisibleTo(caller)).orElseThrow(LevelView::missing);
    }
}
