package proofplay.player;

import org.teavm.jso.JSExport;
import proofplay.player.backend.WebEngine;
import proofplay.player.site.Json;
import proofplay.rules.GameRegistry;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.wasm.ModuleRefused;

/** An outside game that a script replays solutions on, to compare the browser's verdicts with the JVM's. */
public final class BareGame {
    private GameRegistry games = GameRegistry.BUILT_IN;
    private String refusal = "";

    BareGame(String manifest, byte[] module) {
        try {
            games = games.with(
                    new PackagedGame(Manifest.read(Json.parse(manifest).tree()), "", module, new WebEngine()));
        } catch (ModuleRefused e) {
            refusal = String.valueOf(e.getMessage());
        }
    }

    /** The verdict as JSON, followed by a line with the last state's hash; or else why the module or a file is refused. */
    @JSExport
    public String judge(String level, String solution) {
        if (!refusal.isEmpty()) {
            return refusal;
        }
        try {
            BareReplay replay = new BareReplay(games, level, solution);
            return replay.verdict() + "\n" + replay.hash();
        } catch (InvalidTreeException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
