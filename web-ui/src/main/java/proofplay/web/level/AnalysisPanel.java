package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelOverview;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Par;
import proofplay.api.wire.ParSource;
import proofplay.rules.Game;
import proofplay.view.menu.Figures;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Findings;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Polls;

/** A version's par with where it came from, and any table that the solver offers. It fills in as its author waits. */
final class AnalysisPanel extends Div {
    private final Game game;
    private Analysis drawn;

    AnalysisPanel(Visitor visitor, LevelSummary level, LevelOverview.Shown shown) {
        game = Cards.game(level);
        setClassName("panel par");
        drawn = shown.analysis();
        draw();
        int version = shown.version();
        Polls.listen(this, () -> {
            Analysis present = mayChange() ? visitor.api().solver().analysis(level.id(), version) : drawn;
            if (!present.equals(drawn)) {
                drawn = present;
                draw();
            }
        });
        if (visitor.is(level.author())) {
            Polls.await(this, () -> !drawn.done());
        }
    }

    private boolean mayChange() {
        return !drawn.done() || (drawn.par() != null && isOpenToPlayers(drawn.par()));
    }

    private boolean isOpenToPlayers(Par par) {
        return game.isTurnBased() && !par.optimal();
    }

    private void draw() {
        removeAll();
        Par par = drawn.par();
        Div head = box("row spread", new H2(tr("Par")));
        add(head);
        if (par == null) {
            add(muted(
                    drawn.done()
                            ? tr("The solver found no par for this version.")
                            : tr("The solver has yet to look at this version.")));
        } else {
            head.add(text(
                    par.optimal() ? "badge gold" : "badge", par.optimal() ? tr("Proved optimal") : tr("Best known")));
            add(text("big", Figures.of(game, par.metrics())));
            if (drawn.parSource() != null) {
                add(source(drawn.parSource()));
            }
            add(text(
                    "muted small",
                    tr("Match it for gold, come close for silver, and any other win is bronze.")
                            + (isOpenToPlayers(par) ? " " + tr("Beat it, and your run becomes the par.") : "")));
        }
        if (drawn.report() != null) {
            add(Findings.table(drawn.report()));
        }
    }

    private static Component source(ParSource source) {
        return switch (source.kind()) {
            case AUTHOR -> new Span(tr("Set by the author's solution."));
            case PROOF -> new Span(tr("Set by the solution that proved the level."));
            case SOLVER -> new Span(tr("Found by the server's solver."));
            case PLAYER ->
                Parts.sentence(
                        // TRANSLATORS: {0} is a member, and {1} is a link that says "this run".
                        tr("Set by {0}, with {1}."),
                        Parts.member(String.valueOf(source.player())),
                        Parts.link("/runs/" + source.run(), tr("this run")));
        };
    }
}
