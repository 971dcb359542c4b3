package proofplay.service.publishing;

import static org.springframework.http.HttpStatus.FORBIDDEN;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Licence;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.service.accounts.Account;
import proofplay.service.http.Refusal;

/** A level's identity, which outlasts its versions, as it stood when it was read. */
public record StoredLevel(
        String id,
        long serial,
        long authorId,
        String gameId,
        @Nullable Integer publishedNumber,
        Audience visibility,
        Licence licence,
        @Nullable String remixOf,
        boolean reachable,
        boolean listed,
        boolean held,
        boolean commentsLocked) {
    static final String SELECT = """
    select id, serial, author_id, game as game_id, published_number, visibility, licence, remix_of, reachable, listed,
        held, comments_locked
    from level where id = ?""";

    public Game game() {
        return Games.find(gameId).orElseThrow();
    }

    public boolean isBy(@Nullable Account account) {
        return Account.idOf(account) == authorId;
    }

    /** Whether a caller sees all of it, whatever its state. */
    public boolean isOpenTo(@Nullable Account caller) {
        return isBy(caller) || Account.moderates(caller);
    }

    public void requireAuthor(Account caller, String deed) {
        if (!isBy(caller)) {
            throw new Refusal(FORBIDDEN, "Only its author can " + deed + " a level.");
        }
    }
}
