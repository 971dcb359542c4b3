package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import proofplay.view.saves.KeyValueStore;

/** Short texts in a file each, so that windows that are open at once see each other's and overwrite none. */
record FolderStore(Path folder, SaveFiles files) implements KeyValueStore {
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
        return files.tryWrite(file(key), value);
    }

    @Override
    public void remove(String key) {
        files.tryDelete(file(key));
    }

    @Override
    public List<String> keys() {
        try (Stream<Path> stored = Files.list(folder)) {
            return stored.map(file -> String.valueOf(file.getFileName()))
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
