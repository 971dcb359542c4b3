package proofplay.view;

import proofplay.rules.Level;

/** One game's pictures and controls. Implementations are stateless, and take levels of their own game only. */
public interface Look {
    /** Fills the canvas with the level as it starts. It draws no text, so a server needs no fonts. */
    void picture(Level level, Canvas canvas);

    /** Begins playing a level. */
    Play play(Level level);
}
