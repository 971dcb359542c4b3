package proofplay.api.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftSave;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Release;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.Word;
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

    /** Starts a draft or replaces it. The latter is refused with 409 if it has been saved from elsewhere. */
    public Draft save(DraftSave draft) {
        return draft.id() == 0
                ? api.authoring()
                        .startDraft(
                                draft.title(),
                                draft.level(),
                                draft.solution(),
                                orNull(draft.updates()),
                                orNull(draft.remixOf()))
                : api.authoring()
                        .saveDraft(
                                new Draft(draft.id(), "", "", "", null, null, draft.revision(), Instant.EPOCH),
                                draft.title(),
                                draft.level(),
                                draft.solution());
    }

    /** Starts a draft of a level's next version, with its proof. */
    public Draft revise(LevelSummary level) {
        int version = Objects.requireNonNull(level.version());
        return api.authoring()
                .startDraft(
                        level.title(),
                        api.download(level.id(), version),
                        api.authoring().proof(level.id(), version),
                        level.id(),
                        null);
    }

    /** Starts a draft from someone's level, under a title that is cut to fit. */
    public Draft remix(LevelSummary level, int version, String title) {
        String fitted = title.substring(
                0, title.offsetByCodePoints(0, Math.min(LevelInfo.MAX_TITLE, title.codePointCount(0, title.length()))));
        ObjectNode file = (ObjectNode) Json.MAPPER.readTree(api.download(level.id(), version));
        return api.authoring().startDraft(fitted, Json.write(file.put("title", fitted)), "", null, level.id());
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
        byte[] level = release.level().getBytes(UTF_8);
        byte[] solution = release.solution().getBytes(UTF_8);
        if (release.updates().isEmpty()) {
            return api.awaitVerdict(
                    api.authoring()
                            .publish(
                                    level,
                                    solution,
                                    new LevelSettings(
                                            word(Audience.values(), release.visibility()),
                                            word(Licence.values(), release.licence()),
                                            orNull(release.remixOf()))),
                    PATIENCE);
        }
        Integer before = api.level(release.updates()).version();
        boolean dressed = before != null && hasArt(release.updates(), before);
        VersionSummary version =
                api.awaitVerdict(api.publishVersion(release.updates(), level, solution, release.changelog()), PATIENCE);
        if (before != null
                && dressed
                && version.status() != VersionStatus.REJECTED
                && !hasArt(version.id(), version.version())) {
            api.art(version.id(), version.version()).copyFrom(before);
        }
        return version;
    }

    private boolean hasArt(String id, int version) {
        return !api.art(id, version).pack().images().isEmpty();
    }

    private static JsonNode withoutWords(String json) {
        JsonNode tree = Json.MAPPER.readTree(json);
        return tree instanceof ObjectNode keys ? keys.without(List.of("title", "description", "tags")) : tree;
    }

    private static <T extends Word> @Nullable T word(T[] choices, String word) {
        return Stream.of(choices)
                .filter(choice -> choice.word().equals(word))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
