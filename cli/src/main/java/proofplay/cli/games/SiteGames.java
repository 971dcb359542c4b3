package proofplay.cli.games;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.games.GameInfo;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.packaged.PackagedGame;
import proofplay.wasm.GamePackage;

/** A site's outside games, each downloaded when it is first needed. */
final class SiteGames {
    private final ProofplayClient client;
    private final List<GameInfo> outside;
    private final String chosen;
    private final Map<String, PackagedGame> opened = new HashMap<>();

    /** {@code chosen} is the id of the game that reads collections, or empty. */
    SiteGames(ProofplayClient client, String chosen) {
        this.client = client;
        this.chosen = chosen;
        outside = client.games().all().items().stream()
                .filter(game -> game.rules() != null)
                .toList();
        if (!chosen.isEmpty() && Games.find(chosen).isEmpty() && find(chosen).isEmpty()) {
            throw new IllegalArgumentException(
                    "The site has no game \"" + chosen + "\". An admin installs one with: proofplay game install FILE");
        }
    }

    GameRegistry forLevel(byte[] file) {
        return GameFiles.outsideGame(file)
                .flatMap(this::find)
                .map(game -> GameRegistry.BUILT_IN.with(open(game)))
                .orElse(GameRegistry.BUILT_IN);
    }

    boolean hasReader() {
        return readers().size() == 1;
    }

    PackagedGame reader() {
        if (!hasReader()) {
            throw new IllegalArgumentException(
                    readers().isEmpty()
                            ? (chosen.isEmpty() ? "No game of this site reads" : "That game does not read")
                                    + " collection files."
                            : "Name the collection's game with --game: "
                                    + readers().stream().map(GameInfo::id).collect(Collectors.joining(" or ")) + ".");
        }
        return open(readers().getFirst());
    }

    private List<GameInfo> readers() {
        return outside.stream()
                .filter(game -> Objects.requireNonNull(game.rules()).converts()
                        && (chosen.isEmpty() ? game.enabled() : game.id().equalsIgnoreCase(chosen)))
                .toList();
    }

    private Optional<GameInfo> find(String id) {
        return outside.stream().filter(game -> game.id().equalsIgnoreCase(id)).findFirst();
    }

    private PackagedGame open(GameInfo game) {
        return opened.computeIfAbsent(
                game.id(),
                id -> new GamePackage(client.games()
                                .download(Objects.requireNonNull(game.rules()).hash()))
                        .game());
    }
}
