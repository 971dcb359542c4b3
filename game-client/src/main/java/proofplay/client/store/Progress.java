package proofplay.client.store;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import proofplay.rules.Game;
import proofplay.rules.Medal;

/** The player's best result for each level and mode, field for field as in progress.json. */
public final class Progress {
    /** {@code par} is empty where the level had none. */
    public record Best(Map<String, Long> metrics, Map<String, Long> par) {
        public Optional<Medal> medal(Game game) {
            return par.isEmpty() ? Optional.empty() : Optional.of(Medal.of(game, metrics, par));
        }
    }

    /** By a level's fingerprint, or a mode's game and id. */
    public Map<String, Best> bests = new TreeMap<>();

    public String lastGame = "";

    public Optional<Best> best(String key) {
        return Optional.ofNullable(bests.get(key));
    }

    /** Keeps a result if it is the first or the best so far, and says whether it beat an earlier one. */
    public boolean record(Game game, String key, Best result) {
        Best old = bests.get(key);
        boolean better = old != null && !Medal.meets(game, old.metrics(), result.metrics());
        Map<String, Long> par = result.par().isEmpty() && old != null ? old.par() : result.par();
        bests.put(key, new Best(old == null || better ? result.metrics() : old.metrics(), par));
        return better;
    }
}
