package proofplay.service.ids;

import java.util.List;
import java.util.Optional;
import proofplay.api.LevelIds;

/** The eight characters that name a level. */
public record LevelId(@Override String value) implements TypedId {
    /** The id that someone typed; empty if the text cannot be one. */
    public static Optional<LevelId> parse(String typed) {
        return LevelIds.parse(typed).map(LevelId::new);
    }

    /** As the value of a {@code text[]} parameter. */
    public static String[] array(List<LevelId> ids) {
        return ids.stream().map(LevelId::value).toArray(String[]::new);
    }

    @Override
    public String toString() {
        return value;
    }
}
