package proofplay.client.store;

import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.DraftStore;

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
        return files.read(file(key), Draft.class).filter(draft -> draft.key().equals(key));
    }

    @Override
    public boolean put(Draft draft) {
        try {
            SaveFiles.write(file(draft.key()), SaveFiles.text(draft));
            return true;
        } catch (IOException e) {
            files.notices().accept(tr("Saving failed: {0}", e));
            return false;
        }
    }

    @Override
    public void remove(String key) {
        try {
            Files.deleteIfExists(file(key));
        } catch (IOException e) {
            files.notices().accept(tr("Saving failed: {0}", e));
        }
    }

    @Override
    public long now() {
        return System.currentTimeMillis();
    }

    private Path file(String key) {
        return folder.resolve(key + ".json");
    }
}
