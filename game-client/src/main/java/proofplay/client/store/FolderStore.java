package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import proofplay.view.saves.KeyValueStore;

/** Short texts in a file each, so that windows that are open at once see each other's and overwrite none. */
record FolderStore(Path folder, Consumer<String> notices) implements KeyValueStore {
    private static final String ENDING = ".txt";

    @Override
    public String get(String key) {
        try {
            return Files.readString(file(key));
        } catch (IOException absent) {
            return "";
        }
    }

    @Override
    public boolean put(String key, String value) {
        try {
            SaveFiles.write(file(key), value);
            return true;
        } catch (IOException e) {
            notices.accept(tr("Saving failed: {0}", e));
            return false;
        }
    }

    @Override
    public void remove(String key) {
        try {
            Files.deleteIfExists(file(key));
        } catch (IOException e) {
            notices.accept(tr("Saving failed: {0}", e));
        }
    }

    @Override
    public List<String> keys() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("(?:[\\w.+*-]|%\\p{XDigit}{2})+") && name.endsWith(ENDING))
                    .map(name -> URLDecoder.decode(name.substring(0, name.length() - ENDING.length()), UTF_8))
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }

    /** A key holds a name that came from a server, so it is encoded before it becomes a path. */
    private Path file(String key) {
        return folder.resolve(URLEncoder.encode(key, UTF_8) + ENDING);
    }
}
