package proofplay.view.synapse;

import java.util.List;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.Canvas;
import proofplay.view.Look;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.Texts;
import proofplay.view.input.Bind;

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
    public Play play(Level level, Session session) {
        return new SynapsePlay((SynapseLevel) level);
    }

    @Override
    public Play watch(Level level, Solution solution, Session session) {
        SynapsePlay play = new SynapsePlay((SynapseLevel) level);
        play.attempt(((SynapseLevel) level).rule((proofplay.rules.synapse.SynapseSolution) solution));
        return play;
    }

    @Override
    public String tagline() {
        return Texts.tr("Link the nodes and light every bulb.");
    }

    @Override
    public List<Bind> binds() {
        return List.of();
    }
}
