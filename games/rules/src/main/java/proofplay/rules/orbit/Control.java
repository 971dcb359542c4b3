package proofplay.rules.orbit;

import java.util.List;
import java.util.Locale;

/** Who gives a team its orders: a person, or a bot of some strength. */
public enum Control {
    PLAYER,
    EASY,
    NORMAL,
    HARD;

    public static final List<Control> BOTS = List.of(EASY, NORMAL, HARD);

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
