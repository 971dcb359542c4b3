package proofplay.client;

import java.nio.file.Path;
import proofplay.rules.Level;

/** Where in the client the player is. */
sealed interface Place {
    record Menu() implements Place {}

    record Browser() implements Place {}

    record Download(String id) implements Place {}

    record OnlineLevel(String id, int version, Level level) implements Place {}

    record LocalLevel(Path file) implements Place {}
}
