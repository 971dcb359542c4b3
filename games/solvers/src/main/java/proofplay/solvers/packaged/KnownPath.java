package proofplay.solvers.packaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import proofplay.rules.packaged.Moves;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Simulation;
import proofplay.solvers.Effort;

/** The positions that a known win passes through. They are told by their states, or by the moves that lead to them if the states do not fit in memory. */
final class KnownPath {
    private final PackagedLevel level;
    private final Moves win;
    private final States states;
    private final byte[] state;

    /** By a state's number, the move that the win makes when it is last there, so that its loops are left out. */
    private final List<Integer> moves = new ArrayList<>();

    private final boolean byState;

    /** After the player's first {@code kept} moves they are on the path, and {@code next} goes on along it. */
    record Junction(int kept, int next) {}

    KnownPath(PackagedLevel level, Moves win, Effort effort) {
        this.level = level;
        this.win = win;
        Simulation simulation = level.start();
        states = new States(simulation.stateBytes(), effort.memoryBytes());
        state = states.buffer();
        byState = simulation.stateBytes() > 0 && index(simulation, effort.share(0.5));
    }

    /** The last of the player's positions that is on the path. Empty if they have won, or time runs out. */
    Optional<Junction> lastJunction(Moves made, Effort effort) {
        Simulation simulation = level.start();
        Optional<Junction> last = Optional.empty();
        boolean samePrefix = true;
        for (int kept = 0; ; kept++) {
            OptionalInt next = byState
                    ? moveFrom(simulation)
                    : samePrefix && kept < win.length() ? OptionalInt.of(win.at(kept)) : OptionalInt.empty();
            if (next.isPresent()) {
                last = Optional.of(new Junction(kept, next.getAsInt()));
            }
            if (kept == made.length()) {
                return last;
            }
            samePrefix = samePrefix && kept < win.length() && made.at(kept) == win.at(kept);
            Simulation.Status status = simulation.step(made.at(kept));
            if (status == Simulation.Status.WON || effort.isSpent()) {
                return Optional.empty();
            }
            if (status != Simulation.Status.PLAYING) {
                return last;
            }
        }
    }

    private boolean index(Simulation simulation, Effort effort) {
        for (int i = 0; i < win.length(); i++) {
            simulation.save(state);
            int number = states.number(state);
            if (number == States.FULL || effort.isSpent()) {
                return false;
            }
            if (number == moves.size()) {
                moves.add(win.at(i));
            } else {
                moves.set(number, win.at(i));
            }
            if (simulation.step(win.at(i)) == Simulation.Status.WON) {
                break;
            }
        }
        return true;
    }

    private OptionalInt moveFrom(Simulation simulation) {
        simulation.save(state);
        int number = states.number(state);
        return number == States.FULL || number >= moves.size()
                ? OptionalInt.empty()
                : OptionalInt.of(moves.get(number));
    }
}
