package proofplay.view.synapse;

import proofplay.rules.Level;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.Canvas;
import proofplay.view.Look;
import proofplay.view.Play;

/** Synapse on screen. */
public final class SynapseLook implements Look {
    @Override
    public void picture(Level level, Canvas canvas) {
        SynapseLevel board = (SynapseLevel) level;
        float margin = canvas.height() / 14;
        new BoardPainter(canvas, BoardLayout.within(board, canvas.width(), canvas.height(), margin, margin))
                .paint(new Flow(board.start()), 1);
    }

    @Override
    public Play play(Level level) {
        return new SynapsePlay((SynapseLevel) level);
    }
}
