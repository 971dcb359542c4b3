package proofplay.client.store;

import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.DraftStore;
import proofplay.view.drafts.Origin;
import proofplay.view.drafts.PublishOptions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The drafts that one server still lacks, a file each. Every call blocks. */
public record LocalDrafts(Path folder, SaveFiles files) implements DraftStore {
    @Override
    public List<Draft> all() {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return all.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("[a-z0-9]+\\.json"))
                    .flatMap(name -> find(name.replace(".json", "")).stream())
                    .toList();
        } catch (IOException e) {
            files.notices().accept(tr("The drafts on this device cannot be read: {0}", e));
            return List.of();
        }
    }

    @Override
    public Optional<Draft> find(String key) {
        return files.read(file(key), ObjectNode.class)
                .map(LocalDrafts::draft)
                .filter(draft -> draft.key().equals(key));
    }

    @Override
    public boolean put(Draft draft) {
        return files.tryWrite(file(draft.key()), SaveFiles.text(draft));
    }

    @Override
    public void remove(String key) {
        files.tryDelete(file(key));
    }

    @Override
    public long now() {
        return System.currentTimeMillis();
    }

    /** Read key by key, since a file of release 0.2.0 lacks some, and has those of its origin at the top. */
    private static Draft draft(JsonNode file) {
        JsonNode origin = file.has("origin") ? file.get("origin") : file;
        return new Draft(
                text(file, "key"),
                text(file, "owner"),
                file.path("id").asLong(0),
                file.path("revision").asLong(0),
                new Origin(
                        text(origin, "updates"),
                        origin.path("base").asInt(0),
                        text(origin, "remixOf"),
                        origin.path("copyOf").asLong(0)),
                contents(file.path("contents")),
                file.hasNonNull("unanswered") ? contents(file.get("unanswered")) : null,
                file.path("savedAt").asLong(0));
    }

    private static Contents contents(JsonNode contents) {
        JsonNode options = contents.path("options");
        return new Contents(
                text(contents, "title"),
                text(contents, "level"),
                text(contents, "solution"),
                new PublishOptions(text(options, "visibility"), text(options, "licence"), text(options, "changelog")));
    }

    private static String text(JsonNode object, String key) {
        return object.path(key).asString("");
    }

    private Path file(String key) {
        return folder.resolve(key + ".json");
    }
}
