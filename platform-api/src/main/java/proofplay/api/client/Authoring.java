package proofplay.api.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Draft;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Losses;
import proofplay.api.wire.Page;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.community.Dashboard;
import tools.jackson.core.type.TypeReference;

/** An author's calls: uploads, their settings, and drafts. */
public final class Authoring {
    private final Transport transport;

    Authoring(Transport transport) {
        this.transport = transport;
    }

    /** Uploads a new level. The files are sent as they are, so that errors come back with their lines. */
    public VersionSummary publish(byte[] level, byte @Nullable [] solution, LevelSettings settings) {
        Multipart parts = new Multipart()
                .file("level", level)
                .file("solution", solution)
                .text(
                        "visibility",
                        settings.visibility() == null
                                ? null
                                : settings.visibility().word())
                .text(
                        "licence",
                        settings.licence() == null ? null : settings.licence().word())
                .text("remixOf", settings.remixOf());
        return transport.call("POST", Route.of("levels"), parts.finish(), new TypeReference<>() {});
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

    /** Uploads an older version again, as the newest. */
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
        Route route = Route.of("me", "drafts").with("updates", updates).with("remixOf", remixOf);
        return transport.call("POST", route, texts(title, level, solution), new TypeReference<>() {});
    }

    /** Replaces a draft, unless it has been saved from elsewhere since {@code last}. */
    public Draft saveDraft(Draft last, String title, String level, String solution) {
        Route route = Route.of("me", "drafts", last.id()).with("revision", last.revision());
        return transport.call("PUT", route, texts(title, level, solution), new TypeReference<>() {});
    }

    public void deleteDraft(long id) {
        transport.send("DELETE", Route.of("me", "drafts", id), null);
    }

    private static Body texts(String title, String level, String solution) {
        return new Multipart()
                .text("title", title)
                .file("level", level.getBytes(UTF_8))
                .file("solution", solution.getBytes(UTF_8))
                .finish();
    }
}
