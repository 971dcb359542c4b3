package proofplay.api.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.DraftSave;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Losses;
import proofplay.api.wire.Page;
import proofplay.api.wire.Release;
import proofplay.api.wire.UploadReceipt;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.community.Dashboard;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

/** An author's calls: uploads, their settings, and drafts. */
public final class Authoring {
    private final Transport transport;

    Authoring(Transport transport) {
        this.transport = transport;
    }

    /** Uploads a new level. The files are sent as they are, so that errors come back with their lines. */
    public VersionSummary publish(byte[] level, byte @Nullable [] solution, LevelSettings settings) {
        return create(files(level, solution, null), settings).version();
    }

    /**
     * Uploads a new level and its zipped art in one step. If an earlier upload with its title was rejected, this becomes that level's next version,
     * so that tries do not pile up.
     */
    public UploadReceipt publishOrRetry(
            byte[] level, byte @Nullable [] solution, byte @Nullable [] art, LevelSettings settings) {
        return create(files(level, solution, art).text("retry", "true"), settings);
    }

    /**
     * Uploads a new version and its zipped art in one step. A detail that the file has unchanged from the version {@code base} stays as the level has
     * it now. With no base, the file is compared with the last that was uploaded.
     */
    public UploadReceipt publishVersion(
            String id,
            byte[] level,
            byte @Nullable [] solution,
            byte @Nullable [] art,
            String changelog,
            @Nullable Integer base) {
        return update(id, files(level, solution, art).text("base", Objects.toString(base, null)), changelog);
    }

    /** Uploads an editor's work. A new version keeps the art of the one before, in which it was edited. */
    VersionSummary release(Release release) {
        Multipart parts = files(
                        release.level().getBytes(UTF_8), release.solution().getBytes(UTF_8), null)
                .text("draft", unlessZero(release.draft()));
        DraftOptions options = release.options();
        if (release.updates().isEmpty()) {
            return upload(
                            Route.of("levels"),
                            parts.text("visibility", options.visibility())
                                    .text("licence", options.licence())
                                    .text("remixOf", release.remixOf()))
                    .version();
        }
        return update(
                        release.updates(),
                        parts.text("base", unlessZero(release.base())).text("keepArt", "true"),
                        options.changelog())
                .version();
    }

    /** Up to a hundred of the versions that were published before one, newest first. */
    public Page<VersionSummary> publishedBefore(String id, int version) {
        return transport.get(
                Route.of("levels", id, "versions")
                        .with("publishedBefore", version)
                        .with("limit", 100),
                new TypeReference<>() {});
    }

    public LevelSummary change(String id, LevelSettings settings) {
        return transport.call("PATCH", Route.of("levels", id), Body.json(settings), new TypeReference<>() {});
    }

    public LevelSummary edit(String id, LevelChanges changes) {
        return transport.call("PATCH", Route.of("levels", id), Body.json(changes), new TypeReference<>() {});
    }

    /** What others would lose if the level were deleted. */
    public Losses losses(String id) {
        return transport.get(Route.of("levels", id, "losses"), new TypeReference<>() {});
    }

    /** Deletes a level for ever. Unless that is {@code confirmed}, it is refused with 409 if others would lose something. */
    public void delete(String id, boolean confirmed) {
        transport.send("DELETE", Route.of("levels", id).with("confirmed", confirmed), null);
    }

    /** Uploads an older version's board again, as the newest. The level's details stay as they are. */
    public VersionSummary restore(String id, int version) {
        return transport.call(
                "POST", Route.of("levels", id, "versions", version, "restore"), null, new TypeReference<>() {});
    }

    /** The solution that proved a version, as JSON. */
    public String proof(String id, int version) {
        return new String(transport.send("GET", Route.of("levels", id, "versions", version, "solution"), null), UTF_8);
    }

    /** The caller's levels whatever their state, newest first. */
    public Page<LevelSummary> levels(@Nullable String cursor) {
        return transport.get(Route.of("me", "levels").with("cursor", cursor), new TypeReference<>() {});
    }

    /** The last days of one of the caller's levels, or of all of them if {@code level} is null. */
    public Dashboard dashboard(@Nullable String level, int days) {
        return transport.get(
                Route.of("me", "dashboard").with("level", level).with("days", days), new TypeReference<>() {});
    }

    public Page<Draft> drafts() {
        return transport.get(Route.of("me", "drafts"), new TypeReference<>() {});
    }

    public Draft draft(long id) {
        return transport.get(Route.of("me", "drafts", id), new TypeReference<>() {});
    }

    public Draft startDraft(
            String title, String level, String solution, @Nullable String updates, @Nullable String remixOf) {
        return saveDraft(new DraftSave(
                0,
                0,
                title,
                level,
                solution,
                DraftOptions.NONE,
                Objects.toString(updates, ""),
                0,
                Objects.toString(remixOf, ""),
                0));
    }

    /** Replaces a draft, unless it has been saved from elsewhere since {@code last}. */
    public Draft saveDraft(Draft last, String title, String level, String solution) {
        DraftOptions options = Objects.requireNonNullElse(last.options(), DraftOptions.NONE);
        return saveDraft(new DraftSave(last.id(), last.revision(), title, level, solution, options, "", 0, "", 0));
    }

    /** Starts a draft or replaces it. The latter is refused with 409 if it has been saved from elsewhere. A repeat of either changes nothing. */
    public Draft saveDraft(DraftSave draft) {
        Body body = files(draft.level().getBytes(UTF_8), draft.solution().getBytes(UTF_8), null)
                .text("title", draft.title())
                .text("visibility", draft.options().visibility())
                .text("licence", draft.options().licence())
                .text("changelog", draft.options().changelog())
                .finish();
        if (draft.id() != 0) {
            Route route = Route.of("me", "drafts", draft.id()).with("revision", draft.revision());
            return transport.call("PUT", route, body, new TypeReference<>() {});
        }
        Route route = Route.of("me", "drafts")
                .with("updates", draft.updates())
                .with("base", unlessZero(draft.base()))
                .with("remixOf", draft.remixOf())
                .with("copyOf", unlessZero(draft.copyOf()));
        return transport.call("POST", route, body, new TypeReference<>() {});
    }

    /** Deletes a draft, whatever it holds. */
    public void deleteDraft(long id) {
        transport.send("DELETE", Route.of("me", "drafts", id), null);
    }

    /** It is refused with 409 if the draft has been saved since this revision. */
    public void deleteDraft(long id, long revision) {
        transport.send("DELETE", Route.of("me", "drafts", id).with("revision", revision), null);
    }

    private UploadReceipt create(Multipart parts, LevelSettings settings) {
        return upload(
                Route.of("levels"),
                parts.text(
                                "visibility",
                                settings.visibility() == null
                                        ? null
                                        : settings.visibility().word())
                        .text(
                                "licence",
                                settings.licence() == null
                                        ? null
                                        : settings.licence().word())
                        .text("remixOf", settings.remixOf()));
    }

    private UploadReceipt update(String id, Multipart parts, String changelog) {
        return upload(Route.of("levels", id, "versions"), parts.text("changelog", changelog));
    }

    private UploadReceipt upload(Route route, Multipart parts) {
        byte[] answer = transport.send("POST", route, parts.finish());
        VersionSummary version = transport.read(answer, new TypeReference<>() {});
        return new UploadReceipt(
                version,
                Json.MAPPER
                        .readTree(answer)
                        .path("keptDetails")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList());
    }

    private static Multipart files(byte[] level, byte @Nullable [] solution, byte @Nullable [] art) {
        return new Multipart().file("level", level).file("solution", solution).file("art", art);
    }

    private static @Nullable String unlessZero(long number) {
        return number == 0 ? null : Long.toString(number);
    }
}
