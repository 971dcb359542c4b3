package proofplay.view.orbit;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import java.util.List;
import java.util.Map;
import proofplay.rules.Verdict;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.OrbitReplay;
import proofplay.rules.orbit.OrbitSolution;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Session;

/** Shows a recorded run, with a free camera. */
final class OrbitWatch extends Spectator {
    private final OrbitLevel level;
    private final OrbitSolution solution;
    private final Session session;
    private OrbitReplay replay;
    private Scene scene;

    OrbitWatch(OrbitLevel level, OrbitSolution solution, Session session) {
        this.level = level;
        this.solution = solution;
        this.session = session;
        begin();
    }

    @Override
    Scene scene() {
        return scene;
    }

    @Override
    public void draw(Canvas canvas) {
        scene.paintMap(canvas, 0);
        scene.paintFrame(canvas, canvas.width() - 120);
        String orders = trn("{0} order", "{0} orders", scene.match.orders());
        float y = canvas.height() - Standings.HEIGHT / 2;
        canvas.text(orders, canvas.width() - 20, y, 15, Canvas.Align.RIGHT, Palette.MUTED);
    }

    @Override
    void begin() {
        replay = level.replay(solution);
        scene = new Scene(replay.match(), session, List.of(level.seat()));
    }

    @Override
    void step() {
        replay.step();
        replay.verdict().ifPresent(verdict -> {
            switch (verdict) {
                case Verdict.Solved solved -> scene.end(new Win(solution, solved.metrics()), true);
                case Verdict.Unsolved unsolved -> scene.lose();
                case Verdict.Illegal illegal ->
                    scene.end(new Loss(tr("This replay breaks the rules"), Map.of()), false);
            }
        });
    }
}
