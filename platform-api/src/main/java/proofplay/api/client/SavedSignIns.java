package proofplay.api.client;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import proofplay.api.Json;
import proofplay.api.files.AtomicFiles;
import proofplay.api.wire.IssuedToken;
import proofplay.rules.Fingerprint;
import tools.jackson.core.JacksonException;

/** The tokens that the command line and the desktop client share: a file for each server, private to the user. */
public record SavedSignIns(Path folder) {
    /** In {@code PROOFPLAY_HOME}, or else the system's usual folder for settings. */
    public static SavedSignIns standard() {
        String home = System.getProperty("user.home");
        String usual = System.getProperty("os.name").startsWith("Mac") ? "Library/Application Support" : ".config";
        Path settings = variable("APPDATA")
                .or(() -> variable("XDG_CONFIG_HOME"))
                .orElse(variable("HOME").orElse(Path.of(home)).resolve(usual));
        return new SavedSignIns(
                variable("PROOFPLAY_HOME").orElse(settings.resolve("proofplay")).resolve("sign-ins"));
    }

    /** A missing or damaged file means signed out; signing in again replaces it. */
    public Optional<IssuedToken> find(URI server) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(Files.readAllBytes(file(server)), IssuedToken.class));
        } catch (IOException | JacksonException unusable) {
            return Optional.empty();
        }
    }

    /** The same client with the token that is saved for its server, if there is one. */
    public ProofplayClient applyTo(ProofplayClient client) {
        return client.withToken(find(client.server()).map(IssuedToken::token).orElse(null));
    }

    public void save(URI server, IssuedToken token) throws IOException {
        Files.createDirectories(folder);
        AtomicFiles.write(file(server), Json.write(token));
    }

    public void forget(URI server) throws IOException {
        Files.deleteIfExists(file(server));
    }

    private Path file(URI server) {
        return folder.resolve(Fingerprint.sha256(server.toString()) + ".json");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
