package proofplay.solvers.orbit;

import org.jspecify.annotations.Nullable;
import proofplay.rules.Dice;
import proofplay.rules.Game;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.orbit.Control;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Temper;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Review;
import proofplay.solvers.Solver;

/**
 * Seats one bot after another in the player's place, each with another temper, and keeps the quickest win. Losing
 * proves nothing, so it never calls a map unsolvable, nor a win optimal.
 */
public final class OrbitSolver implements Solver {
    /** After a win, the search ends once it has tried this many. */
    private static final int ENOUGH = 40;

    private static final int MOST = 400;

    @Override
    public Game game() {
        return Orbit.GAME;
    }

    @Override
    public Outcome solve(Level level, Effort effort) {
        OrbitLevel map = (OrbitLevel) level;
        Dice dice = new Dice(map.seed());
        Trial best = null;
        int tried = 0;
        for (; tried < (best == null ? MOST : ENOUGH) && !effort.isSpent(); tried++) {
            effort.progress("Bot " + (tried + 1) + " is playing");
            Trial trial = new Trial(map, tried == 0 ? Temper.of(Control.HARD) : anyTemper(dice), tried);
            if (trial.wins(best == null ? map.maxTicks() : best.ticks() - 1, effort)) {
                best = trial;
            }
        }
        if (best == null) {
            return new Outcome.Unknown("No bot won from the player's seat in " + tried
                    + (tried == 1 ? " try" : " tries") + ". Win the map yourself, and publish it with your replay.");
        }
        return Outcome.checked(map, best.solution(), false);
    }

    @Override
    public Review review(Level level, @Nullable Solution own, Effort effort) {
        Review review = Review.of(this, level, solve(level, effort.share(0.6)), own);
        // A bot that is quicker than the author has found no flaw in the map.
        Review plain = new Review(review.outcome(), false, review.unneeded(), null);
        return Balance.of((OrbitLevel) level, effort).map(plain::withReport).orElse(plain);
    }

    private static Temper anyTemper(Dice dice) {
        return new Temper(
                dice.between(10, 40),
                3,
                dice.between(0, 50),
                dice.between(0, 120),
                dice.between(70, 260),
                dice.between(30, 130),
                dice.between(40, 220),
                dice.between(100, 200),
                dice.below(4) > 0,
                0,
                dice.between(0, 80));
    }
}
