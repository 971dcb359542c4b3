package proofplay.client.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import proofplay.rules.Game;
import proofplay.rules.Medal;
import proofplay.rules.RunOrder;

/** Each player's best result for each level and mode, field for field as in progress.json. The outermost is the visitor's. */
public final class Progress {
    /** {@code par} is empty where the level had none. */
    public record Best(Map<String, Long> metrics, Map<String, Long> par) {
        public Optional<Medal> medal(Game game) {
            return par.isEmpty() ? Optional.empty() : Optional.of(Medal.of(game, metrics, par));
        }

        /** The same against a newer par, unless that is empty. */
        public Best against(Map<String, Long> newer) {
            return newer.isEmpty() ? this : new Best(metrics, newer);
        }
    }

    /** By a level's fingerprint, or a mode's game and id. */
    public Map<String, Best> bests = new TreeMap<>();

    /** Visitors' results that were claimed for keys that had a best. Comparing them takes the game, which a key does not name. */
    public Map<String, List<Best>> claimed = new TreeMap<>();

    /** By name, in lower case. */
    public Map<String, Progress> members = new TreeMap<>();

    public String lastGame = "";

    /** A member's, who claims what visitors have achieved so far; or with an empty name, the visitor's. */
    public Progress of(String member) {
        if (member.isEmpty()) {
            return this;
        }
        Progress own = members.computeIfAbsent(member.toLowerCase(Locale.ROOT), name -> new Progress());
        bests.forEach((key, best) -> {
            if (own.bests.putIfAbsent(key, best) != null) {
                own.claimed.computeIfAbsent(key, any -> new ArrayList<>()).add(best);
            }
        });
        bests.clear();
        own.lastGame = lastGame.isEmpty() ? own.lastGame : lastGame;
        lastGame = "";
        return own;
    }

    public Optional<Best> best(Game game, String key) {
        return Stream.concat(Stream.ofNullable(bests.get(key)), claimed.getOrDefault(key, List.of()).stream())
                .min(Comparator.comparing(Best::metrics, RunOrder.of(game)));
    }

    /** Keeps a result if it is the first or the best so far, and says whether it beat an earlier one. */
    public boolean record(Game game, String key, Best result) {
        Best old = best(game, key).orElse(result);
        boolean better = RunOrder.of(game).beats(result.metrics(), old.metrics());
        bests.put(key, new Best(better ? result.metrics() : old.metrics(), old.par()).against(result.par()));
        claimed.remove(key);
        return better;
    }
}
