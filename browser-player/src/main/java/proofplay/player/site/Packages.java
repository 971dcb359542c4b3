package proofplay.player.site;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import proofplay.player.backend.Dom;
import proofplay.player.backend.WebEngine;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.wasm.ModuleRefused;
import proofplay.view.drafts.Server;

/** Fetches the rules of outside games. The last ten packages are kept in the browser's cache, for when the server cannot be reached. */
public final class Packages {
    private static final int MOST = 10;

    /** Those that this page has compiled, by hash. */
    private static final Map<String, GameRegistry> LOADED = new HashMap<>();

    private Packages() {}

    @JSFunctor
    interface Fetched extends JSObject {
        void accept(int status, String text, @Nullable Int8Array module);
    }

    /** The built-in games and a package's. With an empty hash, only those. */
    public static void load(String hash, Consumer<GameRegistry> then, Server.Failed failed) {
        GameRegistry known = hash.isEmpty() ? GameRegistry.BUILT_IN : LOADED.get(hash);
        if (known != null) {
            then.accept(known);
            return;
        }
        fetch(Http.PUBLIC.url(route(hash)), 2 * MOST, (status, text, module) -> {
            if (module == null) {
                failed.with(status, new Http.Answer(status, text).problem());
                return;
            }
            GameRegistry games;
            try {
                games = GameRegistry.BUILT_IN.with(new PackagedGame(
                        Manifest.read(Json.parse(text).get("manifest").tree()),
                        hash,
                        module.copyToJavaArray(),
                        new WebEngine()));
            } catch (InvalidTreeException | ModuleRefused e) {
                failed.with(422, String.valueOf(e.getMessage()));
                return;
            }
            if (LOADED.size() == MOST) {
                LOADED.clear();
            }
            LOADED.put(hash, games);
            then.accept(games);
        });
    }

    /** The built-in games, and the one with this id as the site has it now, if it does. */
    public static void newest(String game, Consumer<GameRegistry> then, Server.Failed failed) {
        if (game.isEmpty() || Games.find(game).isPresent()) {
            then.accept(GameRegistry.BUILT_IN);
            return;
        }
        Store last = new Store("game");
        Http.PUBLIC.get("games", answer -> {
            for (Json item : answer.json().get("items").items()) {
                if (item.get("id").text().equalsIgnoreCase(game)) {
                    last.put(game, item.get("rules").get("hash").text());
                }
            }
            if (answer.isOk() || !last.get(game).isEmpty()) {
                load(last.get(game), then, failed);
            } else {
                failed.with(answer.status(), answer.problem());
            }
        });
    }

    /** A package's route, under any of the site's doors. */
    public static String route(String hash) {
        return "game-packages/" + Dom.encode(hash);
    }

    /** The text is the package's description, or else the server's refusal. */
    @JSBody(
            params = {"url", "most", "done"},
            script = """
                    var store = Promise.resolve().then(function() { return caches.open('proofplay-games'); }).then(null, function() { return null; });
                    var keep = function(address, answer) {
                        store.then(function(cache) {
                            return cache.put(address, answer).then(function() { return cache.keys(); }).then(function(all) {
                                all.slice(0, -most).forEach(function(old) { cache['delete'](old); });
                            });
                        }).then(null, function() {});
                    };
                    var get = function(address) {
                        return fetch(address, {credentials: 'omit', signal: AbortSignal.timeout(30000)}).then(null, function() { return null; }).then(function(answer) {
                            if (answer && answer.ok) {
                                keep(address, answer.clone());
                            }
                            return answer && answer.status < 500 ? answer : store.then(function(cache) { return cache.match(address, {ignoreVary: true}); });
                        });
                    };
                    Promise.all([get(url), get(url + '/module')]).then(function(both) {
                        var refusal = both.find(function(answer) { return !answer.ok; });
                        return Promise.all(refusal ? [refusal.status, refusal.text()] : [200, both[0].text(), both[1].arrayBuffer()]);
                    }).then(function(all) { done(all[0], all[1], all[2] ? new Int8Array(all[2]) : null); }, function() { done(0, '', null); });""")
    private static native void fetch(String url, int most, Fetched done);
}
