package proofplay.view;

import java.util.Map;
import java.util.Optional;
import proofplay.rules.Solution;
import proofplay.view.input.Bind;
import proofplay.view.input.PointerEvent;

/** A level being played or watched. A {@link Driver} feeds it time and input, and it is drawn each frame, on one thread. */
public interface Play {
    /** Logical pixels along the top of the canvas that hold only background, for the front end's title and buttons. */
    int TOP_BAR = 64;

    /** What a front end offers on buttons and keys. {@code RESTART} is also the retry after a loss. */
    enum Command {
        UNDO,
        REDO,
        RESTART
    }

    /** How play ended. */
    sealed interface Outcome {
        Map<String, Long> metrics();
    }

    /** A winning solution, with the metrics that the local simulation gave it. */
    record Win(Solution solution, Map<String, Long> metrics) implements Outcome {}

    /**
     * Any other end, with a short translated headline. {@code metrics} holds those that mean something without a win,
     * such as the score of an endless run, and may be empty.
     */
    record Loss(String message, Map<String, Long> metrics) implements Outcome {}

    /**
     * Lets time pass: {@code seconds} on the clock, for cameras and cursors, and {@code seconds * speed} in the game. A
     * {@link Ticker} turns the latter into ticks. It is not called under the pause menu, but is after an outcome.
     */
    void update(float seconds, float speed);

    /** Fills the canvas: background, game, running counts, and any prompt. */
    void draw(Canvas canvas);

    /** Takes a pointer event in the coordinates of the canvas last drawn on. */
    void pointer(int player, PointerEvent event);

    /** One of {@link Look#binds} went down. What is held, and how far, is in the session's controls. */
    void press(int player, Bind bind);

    default void release(int player, Bind bind) {}

    boolean can(Command command);

    void perform(Command command);

    /** Present from when the player has seen the end until they change something. A replay ends in one too. */
    Optional<Outcome> outcome();

    /** What the player has done so far, in a game where a hint can go on from there. */
    default Optional<Solution> position() {
        return Optional.empty();
    }

    /** Goes on from a {@link #position} of an earlier visit. One that the level does not allow is ignored. */
    default void resume(Solution position) {}

    /** Points out the step from {@link #position} to {@code next}, and leaves it to the player to take. */
    default void suggest(Solution next) {}

    /** One line on the inner state, for the debug menu. */
    default String describe() {
        return "";
    }
}
