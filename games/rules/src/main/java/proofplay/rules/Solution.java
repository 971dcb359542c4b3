package proofplay.rules;

import java.util.Map;

/** What a player did: a final position in a puzzle, or timed commands in a real-time game. Immutable. */
public interface Solution {
    Game game();

    /** The game's own keys as a plain tree. Solutions that say the same give equal trees, in the same order. */
    Map<String, Object> content();
}
