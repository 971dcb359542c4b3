package proofplay.client.screens;

import java.nio.file.Path;
import proofplay.api.client.ProofplayClient;
import proofplay.rules.Game;
import proofplay.view.drafts.Draft;
import proofplay.view.menu.Mode;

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

    record Playing(Source source, Mode mode) implements Place {
        Playing(Source source) {
            this(source, new Mode.Solo());
        }
    }

    record Drafts() implements Place {}

    /** {@code game} is that of a blank draft. */
    record Editing(Game game, Draft draft) implements Place {}

    /** A level file, which starts again whenever it is saved with a change. */
    record LocalFile(Path file) implements Place {}
}
