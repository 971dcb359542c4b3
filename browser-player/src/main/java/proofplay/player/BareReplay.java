package proofplay.player;

import org.teavm.jso.JSExport;
import proofplay.player.site.Json;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Replay;

/** A replay that a script steps through, to compare the browser's simulation with the JVM's, or to time it. */
public final class BareReplay {
    private final Replay replay;

    BareReplay(String levelJson, String solutionJson) {
        Level level = Games.readLevel(Json.parse(levelJson).tree());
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

    /** In decimal. */
    @JSExport
    public String hash() {
        return Long.toString(replay.stateHash());
    }
}
