package proofplay.solvers;

import java.util.List;
import java.util.Optional;
import proofplay.rules.Game;
import proofplay.rules.packaged.PackagedGame;
import proofplay.solvers.dusk.DuskSolver;
import proofplay.solvers.orbit.OrbitSolver;
import proofplay.solvers.packaged.PackagedSolver;
import proofplay.solvers.synapse.SynapseSolver;

/** The solver of each game that has one. */
public final class Solvers {
    private static final List<Solver> ALL = List.of(new SynapseSolver(), new OrbitSolver(), new DuskSolver());

    private Solvers() {}

    /** Those of the built-in games. */
    public static List<Solver> all() {
        return ALL;
    }

    public static Optional<Solver> of(Game game) {
        if (game instanceof PackagedGame packaged) {
            return packaged.isSearchable() ? Optional.of(new PackagedSolver(packaged)) : Optional.empty();
        }
        return ALL.stream().filter(solver -> solver.game().equals(game)).findFirst();
    }
}
