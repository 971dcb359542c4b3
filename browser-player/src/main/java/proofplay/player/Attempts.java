package proofplay.player;

import org.jspecify.annotations.Nullable;
import proofplay.player.site.Http;
import proofplay.player.site.Member;
import proofplay.player.site.Saves;
import proofplay.rules.Solution;
import proofplay.view.Play;
import proofplay.view.menu.Round;

/** Follows a lone player's round: it keeps a half-solved puzzle, and counts a member's attempts. */
final class Attempts {
    private final Saves saves;
    private final Runnable startAfresh;
    private @Nullable Round round;
    private @Nullable Solution untouched;
    private @Nullable Solution kept;

    /** Whose position is on the screen; empty for a visitor's. */
    private String owner = "";

    /** Whose attempts are counted; empty until the server has named a member. */
    private String member = "";

    private int counted;

    /** {@code startAfresh} is called when the member whose puzzle is on the screen is no longer the one who is signed in. */
    Attempts(Saves saves, Runnable startAfresh) {
        this.saves = saves;
        this.startAfresh = startAfresh;
    }

    /** Goes on from the position of an earlier visit. With null, it follows nothing. */
    void begin(@Nullable Round next) {
        round = next;
        counted = 0;
        member = "";
        if (next == null) {
            return;
        }
        Play play = next.driver().play();
        untouched = play.position().orElse(null);
        owner = Member.lastName();
        saves.position(owner).ifPresent(play::resume);
        kept = play.position().orElse(null);
        Member.ask(presence -> {
            member = presence == Member.Presence.SIGNED_IN ? Member.lastName() : "";
            follow();
        });
    }

    /** Call each frame. */
    void follow() {
        if (round == null) {
            return;
        }
        // An attempt only feeds the level's measured difficulty, so one that cannot be sent is dropped.
        for (; !member.isEmpty() && counted <= round.driver().restarts(); counted++) {
            Http.PLAYER.post("levels/" + saves.listing().id() + "/attempts?" + Member.only(member), "{}", answer -> {});
        }
        if (untouched == null) {
            return;
        }
        Play play = round.driver().play();
        String present = Member.lastName();
        owner = owner.isEmpty() ? present : owner;
        if (!owner.equals(present) && play.outcome().isEmpty()) {
            startAfresh.run();
        } else {
            keep(play.outcome().isPresent() ? untouched : play.position().orElse(untouched));
        }
    }

    private void keep(Solution now) {
        if (!now.equals(kept)) {
            kept = now;
            if (now.equals(untouched)) {
                saves.forgetPosition(owner);
            } else {
                saves.keepPosition(owner, now);
            }
        }
    }
}
