package proofplay.player;

import org.jspecify.annotations.Nullable;
import proofplay.player.site.Library.Recording;
import proofplay.player.site.Listing;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;

/**
 * What is on the stage.
 *
 * @param listing null for a level that is not on the site
 */
record Show(Level level, @Nullable Listing listing, Part part) {
    /** What the people at the screen do. */
    sealed interface Part {}

    record Solo() implements Part {}

    record Duo() implements Part {}

    /** One player, beside someone's ghost. */
    record Race(String rival, Solution ghost) implements Part {}

    /** {@code player} is empty for the run that was just played here. */
    record Watch(String player, Solution solution) implements Part {}

    Show with(Part other) {
        return new Show(level, listing, other);
    }

    Show racing(Recording run) {
        return with(new Race(run.player(), solution(run)));
    }

    Show watching(Recording run) {
        return with(new Watch(run.player(), solution(run)));
    }

    boolean isWatched() {
        return part instanceof Watch;
    }

    private Solution solution(Recording run) {
        return Games.readSolution(level.game(), run.solution().tree());
    }
}
