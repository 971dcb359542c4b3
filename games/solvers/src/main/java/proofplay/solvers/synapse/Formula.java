package proofplay.solvers.synapse;

import java.util.Arrays;
import org.logicng.collections.LNGBooleanVector;
import org.logicng.collections.LNGIntVector;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;
import proofplay.solvers.Effort;
import proofplay.solvers.synapse.OutOfEffort.Limit;

/**
 * Clauses in a SAT engine, held to an effort: adding to it or solving it may throw {@link OutOfEffort}. A literal is a
 * variable's number, negated for its opposite. The same calls always give the same answers.
 */
final class Formula {
    static final int TRUE = 1;
    static final int FALSE = -TRUE;
    /** No limit on conflicts: the effort alone ends the search. */
    static final long UNLIMITED = Long.MAX_VALUE;

    /** What the engine's objects weigh, rounded up. */
    private static final int VARIABLE_BYTES = 220;

    private static final int CLAUSE_BYTES = 170;

    enum Answer {
        YES,
        NO,
        UNDECIDED
    }

    private final Engine engine = new Engine();
    private final Effort effort;
    private LNGBooleanVector model = new LNGBooleanVector();
    private int additions;

    /** Takes half of the effort's memory, since a search holds two formulas at once. */
    Formula(Effort effort) {
        this.effort = effort;
        engine.addClause(encode(variable()), null);
    }

    /** A new variable, which the engine first tries as false. */
    int variable() {
        return engine.newVar(true, true) + 1;
    }

    /** Requires one of these literals to hold. */
    void require(int... literals) {
        for (int literal : literals) {
            if (literal == TRUE) {
                return;
            }
        }
        engine.addClause(encode(possible(literals)), null);
        if (++additions % 1024 == 0) {
            checkEffort();
        }
    }

    /** Requires one of a list to hold, or else one of the further literals. */
    void requireAny(int[] literals, int... further) {
        int[] all = Arrays.copyOf(literals, literals.length + further.length);
        System.arraycopy(further, 0, all, literals.length, further.length);
        require(all);
    }

    /** A literal that holds exactly when one of these does. */
    int any(int... literals) {
        int[] open = possible(literals);
        for (int literal : open) {
            if (literal == TRUE) {
                return TRUE;
            }
        }
        if (open.length <= 1) {
            return open.length == 0 ? FALSE : open[0];
        }
        int any = variable();
        for (int literal : open) {
            require(-literal, any);
        }
        requireAny(open, -any);
        return any;
    }

    /** Pairwise for a few; otherwise the literals are laid out in a square, with one row and one column allowed. */
    void atMostOne(int... literals) {
        int[] open = possible(literals);
        if (open.length <= 6) {
            for (int i = 0; i < open.length; i++) {
                for (int j = 0; j < i; j++) {
                    require(-open[i], -open[j]);
                }
            }
            return;
        }
        int side = (int) Math.ceil(Math.sqrt(open.length));
        int[] rows = new int[side];
        int[] columns = new int[side];
        for (int i = 0; i < side; i++) {
            rows[i] = variable();
            columns[i] = variable();
        }
        for (int i = 0; i < open.length; i++) {
            require(-open[i], rows[i / side]);
            require(-open[i], columns[i % side]);
        }
        atMostOne(rows);
        atMostOne(columns);
    }

    /** For each n from 0 to {@code most}, a literal that holds exactly when at least n of these do. */
    int[] atLeast(int[] literals, int most) {
        int[] open = possible(literals);
        int[] sums = totalizer(open, 0, open.length, most);
        int[] all = Arrays.copyOf(sums, most + 1);
        Arrays.fill(all, sums.length, all.length, FALSE);
        return all;
    }

    private int[] totalizer(int[] literals, int from, int to, int most) {
        if (to == from || most == 0) {
            return new int[] {TRUE};
        }
        if (to - from == 1) {
            return new int[] {TRUE, literals[from]};
        }
        int[] left = totalizer(literals, from, (from + to) / 2, most);
        int[] right = totalizer(literals, (from + to) / 2, to, most);
        int[] sums = new int[Math.min(most, to - from) + 1];
        Arrays.setAll(sums, n -> n == 0 ? TRUE : variable());
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length && i + j < sums.length; j++) {
                require(-left[i], -right[j], sums[i + j]);
                if (i + j + 1 < sums.length) {
                    require(
                            i + 1 < left.length ? left[i + 1] : FALSE,
                            j + 1 < right.length ? right[j + 1] : FALSE,
                            -sums[i + j + 1]);
                }
            }
        }
        return sums;
    }

    /** Looks for a model in which the assumptions hold, and is undecided after this many conflicts. */
    Answer solve(long conflicts, int... assumptions) {
        checkEffort();
        SATHandler limits = new SATHandler() {
            private long seen;

            @Override
            public boolean detectedConflict() {
                return ++seen < conflicts && !effort.isSpent() && fits();
            }
        };
        return switch (engine.solve(limits, encode(assumptions))) {
            case TRUE -> {
                model = new LNGBooleanVector(engine.model());
                yield Answer.YES;
            }
            case FALSE -> Answer.NO;
            case UNDEF -> {
                checkEffort();
                yield Answer.UNDECIDED;
            }
        };
    }

    /** Whether a literal holds in the last model found. */
    boolean holds(int literal) {
        return model.get(Math.abs(literal) - 1) == (literal > 0);
    }

    /** A table of literals, all false to begin with. */
    static int[][] table(int rows, int columns) {
        int[][] table = new int[rows][columns];
        for (int[] row : table) {
            Arrays.fill(row, FALSE);
        }
        return table;
    }

    static int[] column(int[][] table, int column) {
        int[] literals = new int[table.length];
        Arrays.setAll(literals, row -> table[row][column]);
        return literals;
    }

    private static int[] possible(int[] literals) {
        int[] open = new int[literals.length];
        int count = 0;
        for (int literal : literals) {
            if (literal != FALSE) {
                open[count++] = literal;
            }
        }
        return Arrays.copyOf(open, count);
    }

    private void checkEffort() {
        if (effort.isSpent()) {
            throw new OutOfEffort(Limit.TIME);
        }
        if (!fits()) {
            throw new OutOfEffort(Limit.MEMORY);
        }
    }

    private boolean fits() {
        return engine.bytes() <= effort.memoryBytes() / 2;
    }

    private static LNGIntVector encode(int... literals) {
        LNGIntVector encoded = new LNGIntVector(Math.max(1, literals.length));
        for (int literal : literals) {
            encoded.push(MiniSat2Solver.mkLit(Math.abs(literal) - 1, literal < 0));
        }
        return encoded;
    }

    private static final class Engine extends MiniSat2Solver {
        /** What LogicNG calls incremental is saving and restoring; it would stop the engine from dropping clauses. */
        Engine() {
            super(MiniSatConfig.builder().incremental(false).build());
        }

        long bytes() {
            return (long) VARIABLE_BYTES * vars.size()
                    + (long) CLAUSE_BYTES * (clauses.size() + learnts.size())
                    + (long) Integer.BYTES * (clausesLiterals + learntsLiterals);
        }
    }
}
