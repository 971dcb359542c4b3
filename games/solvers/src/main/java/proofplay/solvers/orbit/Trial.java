package proofplay.solvers.orbit;

import java.util.ArrayList;
import java.util.List;
import proofplay.rules.Budget;
import proofplay.rules.orbit.Bot;
import proofplay.rules.orbit.Command;
import proofplay.rules.orbit.Input;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.OrbitSolution;
import proofplay.rules.orbit.Selection;
import proofplay.rules.orbit.Target;
import proofplay.rules.orbit.Temper;
import proofplay.solvers.Effort;

/** One match with a bot in the player's seat, whose commands are recorded as a player's would be. */
final class Trial {
    private final Match match;
    private final Bot bot;
    private final int seat;
    private final Budget budget = Budget.standard();
    private final List<Input> inputs = new ArrayList<>();

    Trial(OrbitLevel level, Temper temper, int seed) {
        match = new Match(level);
        seat = level.seat();
        bot = new Bot(level, seat, temper, seed);
    }

    /** Plays until the seat has won or lost, and says whether that makes a legal win by tick {@code latest}. */
    boolean wins(int latest, Effort effort) {
        while (!match.isOver() && match.isStanding(seat) && match.tick() < latest) {
            if (effort.isSpent() || !budget.spend(step())) {
                return false;
            }
        }
        return match.hasWon(seat) && inputs.size() <= OrbitSolution.MAX_INPUTS;
    }

    /** Plays until one side is left or time is up, and says whether the effort lasted that long. */
    boolean finishes(Effort effort) {
        while (!match.isOver() && !effort.isSpent()) {
            step();
        }
        return match.isOver();
    }

    boolean wasWonBy(int team) {
        return match.hasWon(team);
    }

    int ticks() {
        return match.tick();
    }

    OrbitSolution solution() {
        return new OrbitSolution(inputs);
    }

    private long step() {
        bot.act(match, this::give);
        return match.step();
    }

    private void give(int team, Selection selection, Target target, int most) {
        record(new Command.Select(selection, false));
        record(new Command.Send(target, most));
    }

    private void record(Command command) {
        inputs.add(new Input(match.tick(), command));
        match.give(seat, command);
    }
}
