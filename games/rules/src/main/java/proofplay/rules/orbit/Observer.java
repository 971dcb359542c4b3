package proofplay.rules.orbit;

/** Hears what happens in a match, for sparks and sounds. It is called in the middle of a tick, and changes nothing. */
public interface Observer {
    Observer DEAF = new Observer() {};

    /** A satellite is about to be destroyed, by an enemy or because its team is out. */
    default void destroyed(int satellite) {}

    /** A satellite of the team reached the planet. */
    default void landed(int planet, int team, Planet.Effect effect) {}

    /** A player or a bot gave an order. */
    default void ordered(int team, Target target) {}
}
