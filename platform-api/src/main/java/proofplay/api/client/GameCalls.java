package proofplay.api.client;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.Hashes;
import proofplay.api.wire.Page;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.GameStatus;
import tools.jackson.core.type.TypeReference;

/** Calls about a site's games, and those by which an admin installs them. */
public final class GameCalls {
    private final Transport transport;

    GameCalls(Transport transport) {
        this.transport = transport;
    }

    public Page<GameInfo> all() {
        return transport.get(Route.of("games"), new TypeReference<>() {});
    }

    /** A package's file, checked against its hash. */
    public byte[] download(String hash) {
        byte[] file = transport.send("GET", Route.of("game-packages", hash, "file"), null);
        if (!Hashes.sha256(file).equals(hash)) {
            throw new ApiException.Unreachable(
                    transport.server(), "the download arrived damaged", new IOException(hash));
        }
        return file;
    }

    public Page<GameStatus> installed() {
        return transport.get(Route.of("admin", "games"), new TypeReference<>() {});
    }

    /** A new game is there at once. For one that the site has, this begins an upgrade. */
    public GameStatus install(byte[] file) {
        return transport.call(
                "POST",
                Route.of("admin", "games"),
                new Body("application/octet-stream", file),
                new TypeReference<>() {});
    }

    public void setEnabled(String game, boolean enabled) {
        transport.send("PUT", Route.of("admin", "games", game), Body.json(new GameStatus.Switch(enabled)));
    }

    public Page<GameStatus.ChangedVerdict> changes(String game, @Nullable String cursor) {
        return transport.get(
                Route.of("admin", "games", game, "upgrade", "changes").with("cursor", cursor),
                new TypeReference<>() {});
    }

    /** {@code hash} names the package that the admin has seen tried. */
    public void confirmUpgrade(String game, String hash) {
        transport.send("PUT", Route.of("admin", "games", game, "upgrade", hash), null);
    }

    public void discardUpgrade(String game) {
        transport.send("DELETE", Route.of("admin", "games", game, "upgrade"), null);
    }

    /** Lifts the rate limits on an account's uploads and changes. */
    public void allowImport(String username, int hours) {
        transport.send("PUT", Route.of("admin", "allowances", username), Body.json(new GameStatus.Allowance(hours)));
    }
}
