package proofplay.client.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import proofplay.view.saves.HintMarks;

/** Something that waits to be sent. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Parcel.Run.class, name = "run"),
    @JsonSubTypes.Type(value = Parcel.Rating.class, name = "rating")
})
public sealed interface Parcel {
    /** Whose it is. A visitor's is empty, and goes to whoever signs in next. */
    String player();

    /** A visitor's as a member's. One that has a player stays as it is. */
    Parcel claimedBy(String member);

    /** The level's title. */
    String title();

    /**
     * A win.
     *
     * @param id empty for a campaign level, which is looked up by its title and {@code fingerprint}
     * @param hintedMembers for a visitor's win, the members for whom it would be a hinted one
     */
    record Run(
            String player,
            String title,
            String game,
            String id,
            int version,
            String fingerprint,
            String solution,
            boolean hinted,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> hintedMembers)
            implements Parcel {
        @Override
        public Run claimedBy(String member) {
            boolean marked = hinted || HintMarks.includes(hintedMembers, member);
            return player.isEmpty()
                    ? new Run(member, title, game, id, version, fingerprint, solution, marked, List.of())
                    : this;
        }
    }

    record Rating(String player, String title, String id, int stars) implements Parcel {
        @Override
        public Rating claimedBy(String member) {
            return player.isEmpty() ? new Rating(member, title, id, stars) : this;
        }
    }
}
