package proofplay.api.client;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import proofplay.api.Json;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.DraftSave;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Release;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.LevelInfo;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What an editor does with a server, in steps that may take several calls. */
public final class Editing {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** So many of a level's latest boards are compared. */
    private static final int MOST_BOARDS = 20;

    private final ProofplayClient api;

    Editing(ProofplayClient api) {
        this.api = api;
    }

    /** The draft of a level's next version that is in progress. If there is none, it is started from the newest version, with its proof. */
    public Draft revise(LevelSummary shown) {
        LevelSummary level = api.level(shown.id());
        int version = Objects.requireNonNull(level.version());
        return inProgress(draft -> level.id().equals(draft.updates()))
                .filter(draft -> !dropIfSuperseded(draft, level.id(), version))
                .orElseGet(() -> api.authoring()
                        .saveDraft(new DraftSave(
                                0,
                                0,
                                level.title(),
                                api.download(level.id(), version),
                                api.authoring().proof(level.id(), version),
                                DraftOptions.NONE,
                                level.id(),
                                version,
                                "",
                                0)));
    }

    /** The remix of a level that is in progress. If there is none, it is started from this version, under a title that is cut to fit. */
    public Draft remix(LevelSummary level, int version, String title) {
        return inProgress(draft -> level.id().equals(draft.remixOf()) && draft.updates() == null)
                .orElseGet(() -> startRemix(level, version, title));
    }

    private Optional<Draft> inProgress(Predicate<Draft> wanted) {
        return api.authoring().drafts().items().stream()
                .filter(wanted)
                .findFirst()
                .map(listed -> api.authoring().draft(listed.id()));
    }

    /** Deletes a draft that holds nothing but a version which a newer one has replaced, and says whether it is gone. */
    private boolean dropIfSuperseded(Draft draft, String id, int newest) {
        Integer base = draft.base();
        if (base == null
                || base == newest
                || !draft.level().equals(api.download(id, base))
                || !draft.solution().equals(api.authoring().proof(id, base))) {
            return false;
        }
        try {
            api.authoring().deleteDraft(draft.id(), draft.revision());
            return true;
        } catch (ApiException.Refused e) {
            return e.status() == 404;
        }
    }

    private Draft startRemix(LevelSummary level, int version, String title) {
        String fitted = title.substring(
                0, title.offsetByCodePoints(0, Math.min(LevelInfo.MAX_TITLE, title.codePointCount(0, title.length()))));
        ObjectNode file = (ObjectNode) Json.MAPPER.readTree(api.download(level.id(), version));
        return api.authoring().startDraft(fitted, Json.write(file.put("title", fitted)), "", null, level.id());
    }

    /** The title, description and tags that a version has. */
    public LevelInfo details(String id, int version) {
        JsonNode file = Json.MAPPER.readTree(api.download(id, version));
        return new LevelInfo(
                file.path("format").asInt(1),
                file.path("title").asString(""),
                file.path("description").asString(""),
                file.path("tags").valueStream().map(JsonNode::asString).toList());
    }

    /** The newest published version of a level with the same board as {@code json}, which is canonical. Its leaderboards would carry on. */
    public OptionalInt sharedBoard(String id, String json) {
        List<VersionSummary> versions = api.versions(id, null).items();
        JsonNode board = withoutWords(json);
        Set<Integer> seen = new HashSet<>();
        return versions.stream()
                .filter(version -> version.status() == VersionStatus.PUBLISHED && seen.add(version.board()))
                .limit(MOST_BOARDS)
                .mapToInt(VersionSummary::version)
                .filter(version -> withoutWords(api.download(id, version)).equals(board))
                .findFirst();
    }

    /** Uploads it, and waits a while for the verdict. A new version keeps the art of the one before, in which it was edited. */
    public VersionSummary release(Release release) {
        return api.awaitVerdict(api.authoring().release(release), PATIENCE);
    }

    private static JsonNode withoutWords(String json) {
        JsonNode tree = Json.MAPPER.readTree(json);
        return tree instanceof ObjectNode keys ? keys.without(List.of("title", "description", "tags")) : tree;
    }
}
