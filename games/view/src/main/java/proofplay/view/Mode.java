package proofplay.view;

import java.util.List;
import proofplay.rules.Level;

/**
 * A way to play that makes its own level from a seed, such as a skirmish. Its results stay with the player, who sees
 * their best. Words are in English, inside {@link Texts#mark}.
 *
 * @param daily whether the seed is the number of the UTC day since 1970, and not a random one
 */
public record Mode(String id, String name, String description, boolean daily, List<Option> options, Maker maker) {
    /** Something that the player picks before starting. {@code preset} is an index into the choices. */
    public record Option(String name, List<String> choices, int preset) {}

    /** Makes the level, perhaps on another thread. */
    public interface Maker {
        /** {@code chosen} has an index for each option. The seed is not negative and fits in an int. */
        Level make(long seed, List<Integer> chosen);
    }
}
