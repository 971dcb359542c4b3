package proofplay.client.store;

import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Stream;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.Hashes;
import proofplay.wasm.GamePackage;

/** One server's game packages, in files named by hash, and which of its games the player has agreed to run. Every call blocks. */
public final class GameLibrary {
    private static final int MOST_FILES = 40;
    private static final int MOST_COMPILED = 8;

    private final Path folder;
    private final Path consents;
    private final SaveFiles files;
    private final SequencedMap<String, GamePackage> compiled = new LinkedHashMap<>(16, 0.75f, true);

    record Consents(List<String> games) {}

    /** Nothing of the game has been downloaded or run. */
    public static final class NotAllowed extends RuntimeException {
        private final String game;

        NotAllowed(String game) {
            super(tr("This needs the server's game “{0}”, which you have not allowed to run.", game));
            this.game = game;
        }

        public String game() {
            return game;
        }
    }

    GameLibrary(Path folder, Path consents, SaveFiles files) {
        this.folder = folder;
        this.consents = consents;
        this.files = files;
    }

    /** It holds for the game's later packages too. */
    public synchronized void allow(String game) throws IOException {
        SaveFiles.write(
                consents,
                SaveFiles.text(new Consents(Stream.concat(allowed().stream(), Stream.of(game))
                        .distinct()
                        .toList())));
    }

    /** A game's package, downloaded unless it is here. Throws {@link NotAllowed}. */
    public synchronized GamePackage open(ProofplayClient api, String game, String hash) throws IOException {
        if (!allowed().contains(game)) {
            throw new NotAllowed(game);
        }
        GamePackage opened = compiled.get(hash);
        if (opened == null) {
            opened = GamePackage.kept(file(api, hash));
            compiled.put(hash, opened);
        }
        if (compiled.size() > MOST_COMPILED) {
            compiled.pollFirstEntry();
        }
        if (!opened.game().id().equals(game)) {
            throw new IOException("The server sent the package of another game.");
        }
        return opened;
    }

    private List<String> allowed() {
        return files.read(consents, Consents.class).map(Consents::games).orElse(List.of());
    }

    /** A hash comes from a server, so it is checked before it becomes a path. */
    private byte[] file(ProofplayClient api, String hash) throws IOException {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new IOException("\"" + hash + "\" is not a package's hash.");
        }
        Path file = folder.resolve(hash + ".game");
        byte[] kept = Files.exists(file) ? GamePackage.bytes(file) : new byte[0];
        if (Hashes.sha256(kept).equals(hash)) {
            return kept;
        }
        byte[] fetched = api.games().download(hash);
        try {
            keep(file, fetched);
        } catch (IOException e) {
            files.notices()
                    .accept(tr("The level could not be kept for offline play: {0}", String.valueOf(e.getMessage())));
        }
        return fetched;
    }

    private void keep(Path file, byte[] content) throws IOException {
        Files.createDirectories(folder);
        Files.write(file, content);
        try (Stream<Path> all = Files.list(folder)) {
            for (Path old : all.sorted(
                            Comparator.comparingLong(each -> -each.toFile().lastModified()))
                    .skip(MOST_FILES)
                    .toList()) {
                Files.delete(old);
            }
        }
    }
}
