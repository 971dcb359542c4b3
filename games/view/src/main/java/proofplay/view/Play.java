package proofplay.view;

import java.util.Map;
import java.util.Optional;
import proofplay.rules.Solution;

/** A level being played. A front end feeds it time and input, and gives it a canvas each frame, all on one thread. */
public interface Play {
    /** Logical pixels along the top of the canvas that hold only background, for the front end's title and buttons. */
    int TOP_BAR = 64;

    /** What a front end offers on buttons and keys. */
    enum Command {
        UNDO,
        REDO,
        RESTART
    }

    /** A winning solution, with the metrics that the local simulation gave it. */
    record Win(Solution solution, Map<String, Long> metrics) {}

    void update(float seconds);

    /** Fills the canvas: background, game, running counts, and any hint. */
    void draw(Canvas canvas);

    /** Takes a pointer event in the coordinates of the canvas last drawn on. */
    void pointer(PointerEvent event);

    boolean can(Command command);

    void perform(Command command);

    /** Present from when the player has seen the level won until they change something. */
    Optional<Win> win();
}
