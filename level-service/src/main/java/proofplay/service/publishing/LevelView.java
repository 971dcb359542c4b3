package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;

/** A level as it stood when it was read, and who may see it. */
public record LevelView(
        LevelId id,
        long serial,
        AccountId authorId,
        String gameId,
        @Nullable Integer publishedNumber,
        Audience visibility,
        Licence licence,
        @Nullable LevelId remixOf,
        boolean hidden,
        boolean held,
        boolean commentsLocked,
        boolean commentsClosed,
        boolean artRemoved) {
    public static Refusal missing() {
        return new Refusal(NOT_FOUND, "There is no level with this id.");
    }

    /** Whether its author lets others see it. */
    public boolean isOffered() {
        return visibility == Audience.PUBLIC || visibility == Audience.UNLISTED;
    }

    /** Whether anyone with its id may see it. Queries have this as the column {@code reachable}. */
    public boolean isReachable() {
        return publishedNumber != null && isOffered() && !hidden && !held;
    }

    /** Whether it is also in lists. Queries have this as the column {@code listed}. */
    public boolean isListed() {
        return isReachable() && visibility == Audience.PUBLIC;
    }

    public boolean isBy(@Nullable Caller caller) {
        return Caller.idOf(caller).equals(authorId);
    }

    /** Whether a caller sees all of it, whatever its state. */
    public boolean isOpenTo(@Nullable Caller caller) {
        return isBy(caller) || Caller.moderates(caller);
    }

    public boolean isVisibleTo(@Nullable Caller caller) {
        return isReachable() || isOpenTo(caller);
    }

    /** Whether it is as a first upload with these settings would make it. */
    boolean has(LevelSettings settings) {
        return visibility == Objects.requireNonNullElse(settings.visibility(), Audience.PUBLIC)
                && licence == Objects.requireNonNullElse(settings.licence(), licence)
                && Optional.ofNullable(settings.remixOf())
                        .flatMap(LevelId::parse)
                        .equals(Optional.ofNullable(remixOf));
    }

    public void requireAuthor(Caller caller, String deed) {
        if (!isBy(caller)) {
            throw new Refusal(FORBIDDEN, "Only its author can {0} a level.", deed);
        }
    }

    public boolean isRemixableBy(Caller caller) {
        return licence.allowsRemix() || isBy(caller);
    }

    public void requireRemixableBy(Caller caller) {
        if (!isRemixableBy(caller)) {
            throw new Refusal(FORBIDDEN, "The author of that level does not allow remixes.");
        }
    }
}
