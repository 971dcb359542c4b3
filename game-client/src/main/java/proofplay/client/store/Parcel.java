package proofplay.client.store;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** Something that waits to be sent. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Parcel.Run.class, name = "run"),
    @JsonSubTypes.Type(value = Parcel.Rating.class, name = "rating")
})
public sealed interface Parcel {
    /** Whose it is. A visitor's is empty, and goes to whoever signs in next. */
    String player();

    /** The level's title. */
    String title();

    /**
     * A win.
     *
     * @param id empty for a campaign level, which is looked up by its title and {@code fingerprint}
     */
    record Run(
            String player,
            String title,
            String game,
            String id,
            int version,
            String fingerprint,
            String solution,
            boolean hinted)
            implements Parcel {}

    record Rating(String player, String title, String id, int stars) implements Parcel {}
}
