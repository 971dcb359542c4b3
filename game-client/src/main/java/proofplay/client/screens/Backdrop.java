package proofplay.client.screens;

import static proofplay.view.actions.Actions.fadeTo;
import static proofplay.view.actions.Actions.forever;
import static proofplay.view.actions.Actions.moveBy;
import static proofplay.view.actions.Actions.sequence;
import static proofplay.view.actions.Actions.waitFor;

import java.util.List;
import java.util.Random;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.actions.Action;
import proofplay.view.actions.Node;

/** The night sky behind the menus: stars that drift and twinkle, linked in pairs. Places are parts of the canvas. */
final class Backdrop {
    private static final int PAIRS = 22;
    private static final int[] COLORS = {Palette.ROSE, Palette.CYAN, Palette.MUTED};

    private final Node sky = new Node();

    Backdrop() {
        Random random = new Random(7);
        Action twinkle = forever(sequence(
                waitFor(3, 5, random::nextDouble),
                fadeTo(1, 1.2).easeInOut(),
                fadeTo(0.35, 2).easeInOut()));
        for (int pair = 0; pair < PAIRS; pair++) {
            double x = pair * 0.618 % 1;
            double y = (pair + 0.5) / PAIRS;
            for (int end = 0; end < 2; end++) {
                Action drift = moveBy(
                                random.nextDouble(-0.03, 0.03),
                                random.nextDouble(-0.04, 0.04),
                                random.nextDouble(7, 14))
                        .easeInOut();
                Node star = sky.add(new Node())
                        .at(x + random.nextDouble(-0.05, 0.05), y + random.nextDouble(-0.07, 0.07))
                        .alpha(0.35);
                star.run(forever(sequence(drift, drift.reversed())));
                star.run(twinkle);
            }
        }
    }

    void update(float seconds) {
        sky.tick(seconds);
    }

    void paint(Canvas canvas) {
        float width = canvas.width();
        float height = canvas.height();
        canvas.gradient(0, 0, width, height, Palette.NIGHT, 0xff261647);
        List<Node> stars = sky.children();
        for (int i = 0; i < stars.size(); i++) {
            Node star = stars.get(i);
            Node other = stars.get(i ^ 1);
            int color = COLORS[i / 2 % COLORS.length];
            if (i % 2 == 0) {
                canvas.line(
                        star.x() * width,
                        star.y() * height,
                        other.x() * width,
                        other.y() * height,
                        1.5f,
                        Palette.fade(color, 0.09f));
            }
            canvas.circle(
                    star.x() * width, star.y() * height, 2 + i % 3 * 0.7f, Palette.fade(color, 0.5f * star.alpha()));
        }
    }
}
