package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Map;
import proofplay.api.files.GameFiles;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;

/**
 * One version of a server's level, with all that it takes to play it offline.
 *
 * @param par empty while the server has none
 * @param proved whether the server proved that nothing beats par
 * @param file the level's canonical JSON, whose hash is {@code sha256}
 * @param rules the hash of an outside game's package; empty for a built-in game
 * @param privateTo the member who downloaded a level that not everyone may see; otherwise empty
 */
public record Download(
        String id,
        int version,
        String title,
        String author,
        Map<String, Long> par,
        boolean proved,
        String sha256,
        String file,
        @JsonSetter(nulls = Nulls.AS_EMPTY) String rules,
        @JsonSetter(nulls = Nulls.AS_EMPTY) String privateTo) {
    public Level level(GameRegistry games) {
        return GameFiles.readLevel(games, file.getBytes(UTF_8)).value();
    }
}
