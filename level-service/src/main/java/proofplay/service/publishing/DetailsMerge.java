package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;
import tools.jackson.databind.node.ObjectNode;

/**
 * A three-way merge of a level's title, description and tags. Each that an upload has unchanged from its base stays as the level has it now, so that
 * new work on the board never undoes a correction that was made meanwhile. The caller holds the level's lock.
 */
@Component
class DetailsMerge {
    private static final List<String> KEYS = List.of("title", "description", "tags");

    private final UploadQueries history;
    private final LevelFinder finder;

    DetailsMerge(UploadQueries history, LevelFinder finder) {
        this.history = history;
        this.finder = finder;
    }

    /** {@code kept} names the details in which the upload gave way. */
    record Merged(Upload upload, List<String> kept) {}

    /** Without a {@code base} version, the base is the last file that the author uploaded. */
    Merged of(LevelId level, Upload sent, @Nullable Integer base) {
        Optional<String> before = base == null
                ? history.lastFileDetails(level)
                : Optional.of(history.content(level, base)
                        .orElseThrow(() -> new Refusal(NOT_FOUND, "This level has no version {0}.", base)));
        return merge(level, sent, before.orElse(null), base == null);
    }

    /** An older version's board, with all the details that the level has now. */
    Upload withPresentDetails(LevelId level, Upload old) {
        return merge(level, old, old.content(), false).upload();
    }

    private Merged merge(LevelId level, Upload sent, @Nullable String base, boolean fromFile) {
        Merged unchanged = new Merged(sent.with(sent.level(), new Upload.Provenance(fromFile, null)), List.of());
        if (base == null) {
            return unchanged;
        }
        ObjectNode file = tree(sent.content());
        ObjectNode before = tree(base);
        ObjectNode present = tree(history.newestContent(level).orElseThrow());
        List<String> kept = KEYS.stream()
                .filter(key -> file.path(key).equals(before.path(key))
                        && !file.path(key).equals(present.path(key)))
                .toList();
        if (kept.isEmpty()) {
            return unchanged;
        }
        String sentDetails = Json.write(file.deepCopy().retain(KEYS));
        file.remove(kept);
        file.setAll(present.retain(kept));
        return new Merged(
                sent.with(finder.parse(Json.write(file), sent.rules()), new Upload.Provenance(fromFile, sentDetails)),
                kept);
    }

    private static ObjectNode tree(String json) {
        return (ObjectNode) Json.MAPPER.readTree(json);
    }
}
