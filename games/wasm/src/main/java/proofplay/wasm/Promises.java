package proofplay.wasm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import proofplay.rules.Budget;
import proofplay.rules.Dice;
import proofplay.rules.packaged.Moves;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Script;
import proofplay.rules.packaged.Simulation;
import proofplay.rules.wasm.Export;

/**
 * Holds a game to what the platform relies on, by playing one level in three instances at once. The first only steps. The second is also drawn, tapped
 * and asked for its bound, none of which may change play. The third gets the first's state before each step, as in a search.
 */
final class Promises {
    private static final int WALKS = 8;
    private static final int STEPS_OF_A_WALK = 150;
    private static final int MOST_MOVES = 10_000;
    private static final int MOST_SHOWN = 200;

    /** Drawing is slow, so a long run is drawn only now and then. */
    private static final int DRAWN_EVERY = 25;

    private final PackagedLevel level;
    private final PackagedGame game;
    private final Budget budget;
    private final Dice dice = new Dice(1);
    private final Simulation searched;
    private final int[] moves;
    private final List<Integer> made = new ArrayList<>();

    Promises(PackagedLevel level, Budget budget) {
        this.level = level;
        this.budget = budget;
        game = level.game();
        searched = level.start();
        moves = game.manifest().isTurnBased()
                ? searched.everyMove().limit(MOST_MOVES).toArray()
                : new int[0];
    }

    void tryAtRandom() {
        for (int walk = 0; walk < WALKS; walk++) {
            play(STEPS_OF_A_WALK, step -> anyMove());
        }
    }

    void tryAlong(Script solution) {
        play(solution.length(), solution::at);
    }

    /** A sentence on what was being played when a promise broke, or empty. */
    String where() {
        if (made.isEmpty()) {
            return "";
        }
        if (!game.manifest().isTurnBased()) {
            return " It was at tick " + made.size() + ".";
        }
        return " The moves were \""
                + new Moves(
                                game,
                                made.stream()
                                        .limit(MOST_SHOWN)
                                        .mapToInt(Integer::intValue)
                                        .toArray())
                        .content()
                        .get("moves")
                + (made.size() > MOST_SHOWN ? "…" : "") + "\".";
    }

    private void play(int length, IntUnaryOperator script) {
        Simulation plain = level.start();
        Simulation shown = level.start();
        int promised = 0;
        int promisedAt = 0;
        made.clear();
        for (int step = 0; step < length; step++) {
            int move = script.applyAsInt(step);
            byte[] before = state(plain);
            int least = look(shown, step);
            if (least > promised) {
                promised = least;
                promisedAt = plain.steps();
            }
            made.add(move);
            Simulation.Status status = plain.step(move);
            spend(plain);
            require(
                    shown.step(move) == status
                            && Arrays.equals(state(shown), state(plain))
                            && shown.metrics().equals(plain.metrics()),
                    "Play goes differently after draw, tap or bound. They may change nothing that step or metric uses.");
            if (game.isSearchable()) {
                requireForProofs(
                        status != Simulation.Status.REFUSED || Arrays.equals(before, state(plain)),
                        "A refused step changed the state.");
                searchAlike(before, move, status, state(plain));
                if (game.exports(Export.LEAPS) && step % DRAWN_EVERY == 0) {
                    tryALeap(before);
                }
            }
            if (status == Simulation.Status.REFUSED) {
                made.removeLast();
            }
            if (status == Simulation.Status.WON || status == Simulation.Status.LOST) {
                requireForProofs(
                        status == Simulation.Status.LOST || promised <= plain.steps(),
                        "The bound was too high: after step " + promisedAt + " it gave "
                                + (promised == Integer.MAX_VALUE ? "HOPELESS" : String.valueOf(promised - promisedAt))
                                + ", but a win took " + (plain.steps() - promisedAt) + " more.");
                look(shown, 0);
                return;
            }
        }
    }

    /** Gives the fewest steps from the start that the game's bound leaves possible. */
    private int look(Simulation shown, int step) {
        if (game.exports(Export.DRAW) && step % DRAWN_EVERY == 0) {
            shown.draw(dice.below(200), step);
            spend(shown);
            shown.tap(dice.below(shown.width()), dice.below(shown.height()));
        }
        if (!game.isSearchable()) {
            return 0;
        }
        int bound = shown.bound();
        spend(shown);
        return bound == Simulation.HOPELESS ? Integer.MAX_VALUE : shown.steps() + Math.min(bound, Moves.MOST);
    }

    private void searchAlike(byte[] before, int move, Simulation.Status status, byte[] after) {
        searched.restore(before);
        searched.step(anyMove());
        searched.restore(before);
        requireForProofs(
                searched.step(move) == status
                        && (status != Simulation.Status.PLAYING || Arrays.equals(state(searched), after)),
                "A step goes differently once the state is restored. The state must hold all that decides a step.");
    }

    private void tryALeap(byte[] before) {
        List<String> leaps = new ArrayList<>();
        searched.restore(before);
        searched.leaps((steps, won) -> leaps.add(leaps.size() < MOST_MOVES ? outcome(steps, won) : ""));
        if (leaps.isEmpty()) {
            return;
        }
        int chosen = dice.below(Math.min(leaps.size(), MOST_MOVES));
        searched.restore(before);
        List<Integer> spelled = searched.spell(chosen);
        searched.restore(before);
        Simulation.Status status = Simulation.Status.PLAYING;
        for (int move : spelled) {
            requireForProofs(
                    status == Simulation.Status.PLAYING,
                    "A leap goes on after a step that is refused or ends the game.");
            status = searched.step(move);
            spend(searched);
        }
        requireForProofs(
                leaps.get(chosen).equals(outcome(spelled.size(), status == Simulation.Status.WON)),
                "A leap's moves do not lead to the state, or take the steps, that it says.");
    }

    private String outcome(int steps, boolean won) {
        return steps + (won ? " won" : " " + Arrays.hashCode(state(searched)));
    }

    private int anyMove() {
        return moves.length > 0
                ? moves[dice.below(moves.length)]
                : dice.below(1 << game.manifest().inputs().size());
    }

    private void spend(Simulation simulation) {
        require(
                budget.spend(simulation.work()),
                "The checks need more than " + Budget.STANDARD_WORK + " instructions in all, and were stopped.");
    }

    private static byte[] state(Simulation simulation) {
        byte[] state = new byte[simulation.stateBytes()];
        simulation.save(state);
        return state;
    }

    private static void require(boolean kept, String otherwise) {
        if (!kept) {
            throw new Inspection.Broken(otherwise);
        }
    }

    private static void requireForProofs(boolean kept, String otherwise) {
        if (!kept) {
            throw new Inspection.Broken(otherwise, true);
        }
    }
}
