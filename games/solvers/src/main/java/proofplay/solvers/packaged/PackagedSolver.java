package proofplay.solvers.packaged;

import java.util.List;
import java.util.Optional;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.packaged.Input;
import proofplay.rules.packaged.Moves;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Simulation;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Trap;
import proofplay.solvers.Effort;
import proofplay.solvers.Hinter;
import proofplay.solvers.Outcome;
import proofplay.solvers.Solver;

/**
 * Solves a turn-based game from a package. Every win that it gives has been replayed from the start. A proof rests on the game's word that its state is
 * whole, its bound never too high and its leaps complete, which {@code proofplay game test} tries, and each proof is checked against too.
 */
public record PackagedSolver(PackagedGame game) implements Solver, Hinter {
    /** The share of the time that goes to the shortest win, before any win will do. */
    private static final double FOR_THE_SHORTEST = 0.85;

    private static final int GREEDY_WEIGHT = 6;

    /** What the second search, which checks a proof without the game's bound and leaps, may take. */
    private static final double FOR_THE_CHECK = 0.02;

    private static final long MEMORY_FOR_THE_CHECK = 1 << 20;

    @Override
    public Outcome solve(Level level, Effort effort) {
        try {
            PackagedLevel packaged = (PackagedLevel) level;
            return switch (checked(packaged, search(packaged, new Moves(game, new int[0]), effort), effort)) {
                case Search.Found found -> confirm(level, found);
                case Search.Exhausted none ->
                    new Outcome.Unsolvable("No position that a player can reach is a win.", null);
                case Search.Stopped stopped ->
                    new Outcome.Unknown("The search found no win within its time and memory.");
            };
        } catch (Trap trap) {
            return new Outcome.Unknown(trap.getMessage());
        }
    }

    @Override
    public Optional<Hinter> hinter() {
        return Optional.of(this);
    }

    /** From a position that cannot be won, the hint is to go back to the last one that can. */
    @Override
    public Optional<Hint> hint(Level level, Solution present, Effort effort) {
        PackagedLevel packaged = (PackagedLevel) level;
        Moves made = (Moves) present;
        try {
            for (int kept = hopeful(packaged, made, effort); kept >= 0 && !effort.isSpent(); kept--) {
                Search.Result result = search(packaged, made.upTo(kept), effort);
                if (result instanceof Search.Found found && !found.moves().isEmpty()) {
                    return Optional.of(step(made, kept, found.moves().getFirst()));
                }
                if (result instanceof Search.Stopped) {
                    break;
                }
            }
            return Optional.empty();
        } catch (Trap trap) {
            return Optional.empty();
        }
    }

    /** From a position that the win does not pass through, the step is to go back to the last one that it does. */
    @Override
    public Optional<Step> follow(Level level, Solution present, Solution known, Effort effort) {
        Moves made = (Moves) present;
        try {
            return new KnownPath((PackagedLevel) level, (Moves) known, effort)
                    .lastJunction(made, effort)
                    .map(junction ->
                            new Step(step(made, junction.kept(), junction.next()), junction.kept() == made.length()));
        } catch (Trap trap) {
            return Optional.empty();
        }
    }

    /** The hint for a player whose first {@code kept} moves lead to a position from which {@code next} leads on. */
    private Hint step(Moves made, int kept, int next) {
        return kept < made.length()
                ? new Hint("Go back to move " + kept + ".", made.upTo(kept))
                : new Hint(describe(next), made.then(next));
    }

    static Trap brokenPromise() {
        return Trap.misuse("lead the search to a win that does not replay, so their state or their leaps are wrong");
    }

    /** How many of the moves leave a win possible, as far as the game can tell. -1 if they win already. */
    private static int hopeful(PackagedLevel level, Moves made, Effort effort) {
        Simulation simulation = level.start();
        for (int i = 0; i < made.length(); i++) {
            Simulation.Status status = simulation.step(made.at(i));
            if (status == Simulation.Status.WON || effort.isSpent()) {
                return -1;
            }
            if (status != Simulation.Status.PLAYING || simulation.bound() == Simulation.HOPELESS) {
                return i;
            }
        }
        return made.length();
    }

    /** A proof is dropped if the level itself shows that the game's bound or leaps are wrong. */
    private Search.Result checked(PackagedLevel level, Search.Result result, Effort effort) {
        if (result instanceof Search.Stopped || !(game.exports(Export.BOUND) || game.exports(Export.LEAPS))) {
            return result;
        }
        Effort little = effort.share(FOR_THE_CHECK).withMemory(Math.min(MEMORY_FOR_THE_CHECK, effort.memoryBytes()));
        int claimed = result instanceof Search.Found found ? found.moves().size() : Integer.MAX_VALUE;
        if (new Search(level.start(), false, 0, little).run() instanceof Search.Found plain
                && plain.moves().size() < claimed) {
            return plain;
        }
        return result instanceof Search.Found found && found.shortest()
                ? new Search.Found(found.moves(), boundHolds(level, found.moves(), effort))
                : result;
    }

    /** Whether the bound is never more than the steps that are left of this win. False if time runs out first. */
    private static boolean boundHolds(PackagedLevel level, List<Integer> win, Effort effort) {
        Simulation simulation = level.start();
        for (int i = 0; i < win.size(); i++) {
            int bound = simulation.bound();
            if (bound == Simulation.HOPELESS || bound > win.size() - i || effort.isSpent()) {
                return false;
            }
            simulation.step(win.get(i));
        }
        return true;
    }

    private Search.Result search(PackagedLevel level, Moves from, Effort effort) {
        boolean guided = game.exports(Export.BOUND);
        effort.progress("looking for the shortest win");
        Search.Result exact = search(level, from, 1, guided ? effort.share(FOR_THE_SHORTEST) : effort);
        if (!guided || !(exact instanceof Search.Stopped)) {
            return exact;
        }
        effort.progress("looking for any win");
        return search(level, from, GREEDY_WEIGHT, effort);
    }

    private static Search.Result search(PackagedLevel level, Moves from, int weight, Effort effort) {
        Simulation simulation = level.start();
        for (int i = 0; i < from.length() && !effort.isSpent(); i++) {
            simulation.step(from.at(i));
        }
        return effort.isSpent() || simulation.stateBytes() == 0
                ? new Search.Stopped()
                : new Search(simulation, level.game().exports(Export.LEAPS), weight, effort).run();
    }

    private Outcome confirm(Level level, Search.Found found) {
        Moves moves = new Moves(
                game,
                found.moves().stream()
                        .limit(Moves.MOST)
                        .mapToInt(Integer::intValue)
                        .toArray());
        if (level.verify(moves, Budget.standard()) instanceof Verdict.Solved win) {
            return new Outcome.Solved(
                    moves, win.metrics(), found.shortest() && game.manifest().ranksBySteps());
        }
        throw brokenPromise();
    }

    private String describe(int move) {
        Input input = game.manifest().inputs().get(Moves.input(move));
        return input.name() + (input.aimed() ? " at [" + Moves.x(move) + ", " + Moves.y(move) + "]." : ".");
    }
}
