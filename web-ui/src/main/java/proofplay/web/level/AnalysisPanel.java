package proofplay.web.level;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Par;
import proofplay.rules.Game;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Findings;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** What the solver found: par with its medals, and any table that the game offers. It fills in once the solver is done. */
final class AnalysisPanel extends Div {
    private final Game game;
    private boolean done;

    AnalysisPanel(Visitor visitor, LevelSummary level, int version) {
        game = Cards.game(level);
        setClassName("panel par");
        Runnable look = () -> {
            if (!done) {
                draw(visitor.api().solver().analysis(level.id(), version));
            }
        };
        look.run();
        Parts.whileShown(this, look);
    }

    private void draw(Analysis analysis) {
        done = analysis.done();
        removeAll();
        Par par = analysis.par();
        Div head = box("row spread", new H2("Par"));
        add(head);
        if (par == null) {
            add(muted(
                    done
                            ? "The solver found no par for this version."
                            : "The solver has yet to look at this version."));
        } else {
            head.add(text(par.optimal() ? "badge gold" : "badge", par.optimal() ? "Proved optimal" : "Best known"));
            add(
                    text("big", Words.metrics(game, par.metrics())),
                    text("muted small", "Gold for par, silver for coming close, and bronze for any win."));
        }
        if (analysis.report() != null) {
            add(Findings.table(analysis.report()));
        }
    }
}
