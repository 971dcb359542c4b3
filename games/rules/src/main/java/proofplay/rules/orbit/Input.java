package proofplay.rules.orbit;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A command given once {@code tick} ticks have passed.
 *
 * @param team an index among the map's teams, or {@link #FIRST_PLAYER}
 */
public record Input(int tick, int team, Command command) {
    /** Stands for {@link OrbitLevel#seat()}. */
    public static final int FIRST_PLAYER = -1;

    /** The most inputs that one tick of a run may hold. */
    public static final int MAX_PER_TICK = 64;

    /** A command of the first player. */
    public Input(int tick, Command command) {
        this(tick, FIRST_PLAYER, command);
    }

    Map<String, Object> toTree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("tick", tick);
        if (team != FIRST_PLAYER) {
            tree.put("team", team);
        }
        switch (command) {
            case Command.Select select ->
                tree.put(select.add() ? "add" : "select", select.selection().toTree());
            case Command.Send send -> {
                tree.put("send", send.target().toTree());
                if (send.most() != Command.Send.EVERY) {
                    tree.put("most", send.most());
                }
            }
        }
        return tree;
    }
}
