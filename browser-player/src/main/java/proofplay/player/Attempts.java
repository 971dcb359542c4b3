package proofplay.player;

import org.jspecify.annotations.Nullable;
import proofplay.player.site.Http;
import proofplay.player.site.Listing;
import proofplay.player.site.Member;
import proofplay.player.site.Positions;
import proofplay.rules.Solution;
import proofplay.view.Play;
import proofplay.view.menu.Hints;
import proofplay.view.menu.Round;

/** Follows a lone player's round: it keeps a half-solved puzzle, and counts a member's attempts. */
final class Attempts {
    private final Listing listing;
    private final Hints hints;
    private @Nullable Round round;
    private @Nullable Solution untouched;
    private @Nullable Solution kept;
    private boolean member;
    private int counted;

    Attempts(Listing listing, Hints hints) {
        this.listing = listing;
        this.hints = hints;
    }

    /** Goes on from the position of an earlier visit. With null, it follows nothing. */
    void begin(@Nullable Round next) {
        round = next;
        counted = 0;
        if (next == null) {
            return;
        }
        Play play = next.driver().play();
        untouched = play.position().orElse(null);
        kept = untouched;
        Positions.find(listing, next.level().game()).ifPresent(earlier -> {
            play.resume(earlier.position());
            if (earlier.hinted()) {
                hints.markTaken();
            }
        });
        Member.ask(presence -> {
            member = presence == Member.Presence.SIGNED_IN;
            follow();
        });
    }

    /** Call each frame. */
    void follow() {
        if (round == null) {
            return;
        }
        // An attempt only feeds the level's measured difficulty, so one that cannot be sent is dropped.
        for (; member && counted <= round.driver().restarts(); counted++) {
            Http.PLAYER.post("levels/" + listing.id() + "/attempts", "{}", answer -> {});
        }
        if (untouched != null) {
            Play play = round.driver().play();
            keep(play.outcome().isPresent() ? untouched : play.position().orElse(untouched));
        }
    }

    private void keep(Solution now) {
        if (!now.equals(kept)) {
            kept = now;
            if (now.equals(untouched)) {
                Positions.forget(listing.id());
            } else {
                Positions.keep(listing, new Positions.Kept(now, hints.wereTaken()));
            }
        }
    }
}
