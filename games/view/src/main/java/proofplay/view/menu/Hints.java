package proofplay.view.menu;

import static proofplay.view.Texts.mark;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Solution;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;

/** Asks a solver for one step at a time. Once a step has been shown, every later win of that player on that board is marked. */
public final class Hints {
    public static final Bind BIND = Bind.of("hint", mark("Hint")).keys(Key.H).buttons(Pad.RIGHT_STICK);

    /** Calls back once, on the frame thread: with the position one step on, or with why there is none. */
    public interface Solver {
        void step(Solution position, Consumer<Solution> found, Consumer<String> failed);
    }

    /** Remembers beyond this visit that the player has had a hint on this board. */
    public interface Mark {
        Mark NONE = new Mark() {
            @Override
            public boolean isSet() {
                return false;
            }

            @Override
            public void set() {}
        };

        boolean isSet();

        void set();
    }

    private final @Nullable Solver solver;
    private final Mark mark;
    private final Consumer<String> tell;
    private boolean waiting;
    private boolean taken;

    /** Without a solver, none are offered. */
    public Hints(@Nullable Solver solver, Mark mark, Consumer<String> tell) {
        this.solver = solver;
        this.mark = mark;
        this.tell = tell;
        taken = mark.isSet();
    }

    public static Hints none() {
        return new Hints(null, Mark.NONE, words -> {});
    }

    public boolean isWaiting() {
        return waiting;
    }

    public boolean wereTaken() {
        return taken;
    }

    /** Reads the mark again, since another tab or window may have set it. */
    public void refresh() {
        taken |= mark.isSet();
    }

    /** Forgets the hints of this visit, for another player who takes over. */
    public void reset() {
        taken = mark.isSet();
    }

    boolean areOffered() {
        return solver != null;
    }

    /** The step is dropped if the player has changed something by the time it comes. */
    void ask(Play play) {
        Solution asked = play.position().orElse(null);
        if (solver == null || waiting || asked == null || play.outcome().isPresent()) {
            return;
        }
        waiting = true;
        solver.step(
                asked,
                next -> {
                    waiting = false;
                    if (asked.equals(play.position().orElse(null))) {
                        taken = true;
                        mark.set();
                        play.suggest(next);
                    }
                },
                why -> {
                    waiting = false;
                    tell.accept(why);
                });
    }
}
