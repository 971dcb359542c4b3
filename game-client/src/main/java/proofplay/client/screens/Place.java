package proofplay.client.screens;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ProofplayClient;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Solution;

/** Where in the client the player is. */
public sealed interface Place {
    record Menu() implements Place {}

    /** The way to the next level of the campaign. */
    record QuickStart() implements Place {}

    /** The way to a level of a server that the player may not know yet. */
    record Link(ProofplayClient server, String id) implements Place {}

    record Levels(Game game) implements Place {}

    record Browser(Filter filter, int page) implements Place {}

    /** With {@code play}, the level starts as soon as it is downloaded. */
    record Details(String id, boolean play) implements Place {}

    record Playing(Source source, @Nullable Solution ghost) implements Place {}

    /** A level file, which starts again whenever it is saved with a change. */
    record LocalFile(Path file) implements Place {}

    record Watching(Source source, Solution solution, String player) implements Place {
        Level level() {
            return source.level();
        }
    }
}
