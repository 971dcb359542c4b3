package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Par;
import proofplay.rules.Game;
import proofplay.view.menu.Figures;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Findings;
import proofplay.web.parts.Polls;

/** What the solver found: par with its medals, and any table that the game offers. It fills in as its author waits. */
final class AnalysisPanel extends Div {
    private final Game game;
    private boolean done;

    AnalysisPanel(Visitor visitor, LevelSummary level, LevelOverview.Shown shown) {
        game = Cards.game(level);
        setClassName("panel par");
        draw(shown.analysis());
        int version = shown.version();
        Polls.listen(this, () -> {
            if (!done) {
                draw(visitor.api().solver().analysis(level.id(), version));
            }
        });
        if (visitor.is(level.author())) {
            Polls.await(this, () -> !done);
        }
    }

    private void draw(Analysis analysis) {
        done = analysis.done();
        removeAll();
        Par par = analysis.par();
        Div head = box("row spread", new H2(tr("Par")));
        add(head);
        if (par == null) {
            add(muted(
                    done
                            ? tr("The solver found no par for this version.")
                            : tr("The solver has yet to look at this version.")));
        } else {
            head.add(text(
                    par.optimal() ? "badge gold" : "badge", par.optimal() ? tr("Proved optimal") : tr("Best known")));
            add(
                    text("big", Figures.of(game, par.metrics())),
                    text(
                            "muted small",
                            tr(
                                    "Par is the best that the server's solver found. Match it for gold, come close for silver, and any other win is bronze.")));
        }
        if (analysis.report() != null) {
            add(Findings.table(analysis.report()));
        }
    }
}
