package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.rules.Game;
import proofplay.rules.GameRegistry;
import proofplay.service.access.Caller;
import proofplay.service.games.InstalledGames;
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
    private final InstalledGames games;

    LevelFinder(LevelQueries queries, LevelVersionRepository versions, InstalledGames games) {
        this.queries = queries;
        this.versions = versions;
        this.games = games;
    }

    public LevelView level(String typed, @Nullable Caller caller) {
        return visible(LevelId.parse(typed).flatMap(queries::find), caller);
    }

    /** Empty where {@link #level} would refuse. */
    public Optional<LevelView> find(String typed, @Nullable Caller caller) {
        return LevelId.parse(typed).flatMap(queries::find).filter(level -> level.isVisibleTo(caller));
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

    /** A stored version's level. One of an outside game has no identity here, and cannot be played. */
    public proofplay.rules.Level parse(VersionFiles files) {
        return parse(files.content(), files.rules());
    }

    proofplay.rules.Level parse(String content, @Nullable String rules) {
        if (rules == null) {
            return GameFiles.readLevel(content.getBytes(UTF_8)).value();
        }
        Map<?, ?> tree = Json.MAPPER.readValue(content, Map.class);
        return GameRegistry.BUILT_IN
                .with(games.get(String.valueOf(tree.get("game")), rules))
                .readLevel(tree);
    }

    /** The game as a version is played. It is refused with 409 if that is turned off. */
    public Game playedGame(VersionView version) {
        Game game = games.get(version.level().gameId(), version.summary().rules());
        games.requireEnabled(game);
        return game;
    }

    /** The ids in the same order, each once. Unless the caller may see them all, they are refused with 404. */
    public List<LevelId> visible(List<String> typed, Caller caller) {
        List<LevelId> ids = typed.stream()
                .map(id -> LevelId.parse(String.valueOf(id)).orElseThrow(LevelView::missing))
                .distinct()
                .toList();
        if (queries.findAll(ids).stream()
                        .filter(level -> level.isVisibleTo(caller))
                        .count()
                < ids.size()) {
            throw LevelView.missing();
        }
        return ids;
    }

    VersionView version(LevelId level, int number) {
        return queries.version(level, number).orElseThrow();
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
