package proofplay.player;

import org.teavm.jso.JSExport;
import proofplay.player.site.Json;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Replay;

/** A replay that a script steps through, to compare the browser's simulation with the JVM's, or to time it. */
public final class BareReplay {
    private final Replay replay;

    BareReplay(GameRegistry games, String levelJson, String solutionJson) {
        Level level = games.readLevel(Json.parse(levelJson).tree());
        replay = level.replay(
                Games.readSolution(level.game(), Json.parse(solutionJson).tree()));
    }

    /** Advances one tick, unless the outcome is decided. Says whether it did. */
    @JSExport
    public boolean step() {
        boolean open = replay.verdict().isEmpty();
        if (open) {
            replay.step();
        }
        return open;
    }

    /** Plays to the end, and gives the verdict as JSON. */
    String verdict() {
        while (replay.verdict().isEmpty()) {
            replay.step();
        }
        return Json.write(replay.verdict().orElseThrow().toTree());
    }

    /** In decimal. */
    @JSExport
    public String hash() {
        return Long.toString(replay.stateHash());
    }
}
