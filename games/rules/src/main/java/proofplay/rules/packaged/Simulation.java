package proofplay.rules.packaged;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import proofplay.rules.Budget;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.rules.wasm.Batch;
import proofplay.rules.wasm.Engine;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.Sandbox;
import proofplay.rules.wasm.Trap;

/** A level of a packaged game in play. For one thread. Any method may throw {@link Trap}, and from then on each does. */
public final class Simulation {
    /** What {@link #bound} gives where no win is left. */
    public static final int HOPELESS = -1;

    private static final int LONGEST_IDENTITY = 1 << 20;
    private static final int MOST_NOTES = 8;
    private static final int MOST_PLANNED = 10_000;
    private static final List<Status> STATUSES = List.of(Status.values());
    private static final int REFUSED = STATUSES.indexOf(Status.REFUSED);

    private final PackagedGame game;
    private final Sandbox sandbox;
    private final int width;
    private final int height;
    private final int stateAddress;
    private final int stateBytes;
    private final boolean turnBased;
    private final boolean bounded;
    private final Engine.Host listener = this::hear;
    private final List<Note> notes = new ArrayList<>();
    private String said = "";
    private boolean heard;
    private int steps;

    /** In the order of the numbers that the module gives. */
    public enum Status {
        PLAYING,
        WON,
        LOST,
        /** The move is not allowed, and has changed nothing. */
        REFUSED
    }

    /** A sound that the rules ask for, as it gave it. */
    public record Note(int wave, float pitch, float endPitch, float delay, float seconds) {}

    /** Is told of each leap while the state is the one that it leads to. It may {@link #save} that, and do nothing else. */
    public interface Leaps {
        void reached(int steps, boolean won);
    }

    Simulation(PackagedGame game, Map<String, Object> content) {
        this.game = game;
        turnBased = game.manifest().isTurnBased();
        bounded = game.exports(Export.BOUND);
        sandbox = game.sandbox();
        Value file = Value.root(content);
        try {
            LevelReader level = new LevelReader(sandbox, game.manifest(), file);
            file.stopOnFlaws();
            width = level.width;
            height = level.height;
            stateAddress = level.stateAddress;
            stateBytes = level.stateBytes;
        } catch (InvalidTreeException e) {
            throw Trap.misuse("refuse a level in the form that they gave it themselves (" + e.getMessage() + ")");
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** How many steps were not refused. */
    public int steps() {
        return steps;
    }

    /** Takes a move of {@link Moves}, or in a real-time game the inputs that are held for one tick. */
    public Status step(int move) {
        if (heard) {
            heard = false;
            said = "";
            notes.clear();
        }
        int x = turnBased ? Moves.x(move) : 0;
        int y = turnBased ? Moves.y(move) : 0;
        if (x >= width || y >= height) {
            heard = true;
            said = "That cell lies outside the level.";
            return Status.REFUSED;
        }
        int answer = sandbox.call(Export.STEP, turnBased ? Moves.input(move) : move, x, y, listener);
        if (answer < 0 || answer > REFUSED || (answer == REFUSED && !turnBased)) {
            throw Trap.misuse("end a step with " + answer + ", which is no outcome of this kind of game");
        }
        steps += answer == REFUSED ? 0 : 1;
        return answer == 0 ? Status.PLAYING : STATUSES.get(answer);
    }

    /** What the last call of the rules took, in the units of {@link Budget}. */
    public long work() {
        return sandbox.work() + 1;
    }

    /** What the last step said, such as why it was refused; or empty. */
    public String said() {
        return said;
    }

    /** The sounds of the last step or drawing. */
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    public Map<String, Long> metrics() {
        Map<String, Long> metrics = new LinkedHashMap<>();
        for (Manifest.Measure measure : game.manifest().measures()) {
            long value = measure.countsSteps()
                    ? steps
                    : sandbox.call(Export.METRIC, metrics.size(), 0, 0, Sandbox.NO_IMPORTS);
            metrics.put(measure.metric().id(), value);
        }
        return metrics;
    }

    /** Both are in milliseconds. */
    public Drawing draw(int sinceStep, int sinceStart) {
        notes.clear();
        return new Drawing(sandbox, Export.DRAW, sinceStep, sinceStart, listener);
    }

    /** The moves that the game makes of a tap on a cell. */
    public List<Integer> tap(int x, int y) {
        return game.exports(Export.TAP) ? planned(Export.TAP, x, y) : List.of();
    }

    /** Has a game that exports {@link Export#LEAPS} go through them. The state is not the same afterwards. */
    public void leaps(Leaps each) {
        sandbox.call(Export.LEAPS, -1, 0, 0, (function, arguments) -> {
            if (function != Import.LEAP || arguments[0] < 1 || arguments[0] > MOST_PLANNED) {
                throw Trap.misuse("give a leap that is not of 1 to " + MOST_PLANNED + " steps, or spell one unasked");
            }
            each.reached((int) arguments[0], arguments[1] != 0);
            return 0;
        });
    }

    /** The moves of one of the {@link #leaps}, counted from 0. The state is not the same afterwards. */
    public List<Integer> spell(int leap) {
        return planned(Export.LEAPS, leap, 0);
    }

    /** Every move that a player could try in a turn-based game. */
    public IntStream everyMove() {
        List<Input> inputs = game.manifest().inputs();
        return IntStream.range(0, inputs.size())
                .flatMap(input -> IntStream.range(0, inputs.get(input).aimed() ? width * height : 1)
                        .map(cell -> Moves.of(input, cell % width, cell / width)));
    }

    /** The size of the part of its memory that decides how play goes on; 0 if the game names none. */
    public int stateBytes() {
        return stateBytes;
    }

    public void save(byte[] state) {
        sandbox.read(stateAddress, state, stateBytes);
    }

    /** The metrics mean nothing afterwards. */
    public void restore(byte[] state) {
        sandbox.write(stateAddress, state, stateBytes);
    }

    /** How many more steps a win takes at least, from a state that is no win: 1 or more, or {@link #HOPELESS}. */
    public int bound() {
        int bound = bounded ? sandbox.call(Export.BOUND, 0, 0, 0, Sandbox.NO_IMPORTS) : 1;
        return bound < 0 ? HOPELESS : Math.max(1, bound);
    }

    /**
     * Whether a script wins within a budget, which is spent only then. A whole {@link Batch} has the limits of one step, and takes more work than its
     * steps alone, so what wins here wins step by step too. A script with an input that no batch holds is not tried.
     */
    boolean winsInBatches(Script script, Budget budget) {
        long work = 0;
        while (steps < script.length()) {
            int count = Math.min(2 * Batch.IN_A_WORD, script.length() - steps);
            long inputs = 0;
            int bits = 0;
            for (int i = count - 1; i >= 0; i--) {
                int input = script.at(steps + i);
                bits |= input;
                inputs = inputs << Batch.BITS | input;
            }
            int word = Batch.BITS * Batch.IN_A_WORD;
            int left = bits >> Batch.BITS != 0
                    ? -1
                    : sandbox.call(
                            Export.BATCH, (int) inputs & ((1 << word) - 1), (int) (inputs >>> word), count, listener);
            work += work();
            if (left < 0 || !budget.allows(work)) {
                return false;
            }
            steps += left == 0 ? count : count - left + 1;
            if (left > 0) {
                return budget.spend(work);
            }
        }
        return false;
    }

    String identity() {
        return sandbox.text(sandbox.call(Export.IDENTITY, 0, 0, 0, Sandbox.NO_IMPORTS), LONGEST_IDENTITY);
    }

    private List<Integer> planned(Export planner, int first, int second) {
        List<Integer> planned = new ArrayList<>();
        sandbox.call(planner, first, second, 0, (function, arguments) -> {
            if (function == Import.PLAY) {
                planned.add(move((int) arguments[0], (int) arguments[1], (int) arguments[2]));
            }
            if (planned.size() > MOST_PLANNED) {
                throw Trap.flood(MOST_PLANNED + " moves in one " + planner.word());
            }
            return 0;
        });
        return planned;
    }

    private int move(int input, int x, int y) {
        List<Input> inputs = game.manifest().inputs();
        if (input < 0
                || input >= inputs.size()
                || (inputs.get(input).aimed() && (x < 0 || x >= width || y < 0 || y >= height))) {
            throw Trap.misuse("play an input or a cell that does not exist");
        }
        return inputs.get(input).aimed() ? Moves.of(input, x, y) : input;
    }

    private int hear(Import function, double[] arguments) {
        heard = true;
        if (function == Import.SAY) {
            said = sandbox.message((int) arguments[0]);
        } else if (notes.size() < MOST_NOTES) {
            notes.add(new Note(
                    (int) arguments[0], (float) arguments[1], (float) arguments[2], (float) arguments[3], (float)
                            arguments[4]));
        }
        return 0;
    }
}
