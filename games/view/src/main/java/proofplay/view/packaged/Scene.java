package proofplay.view.packaged;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Budget;
import proofplay.rules.Dice;
import proofplay.rules.packaged.Drawing;
import proofplay.rules.packaged.Manifest;
import proofplay.rules.packaged.PackagedLevel;
import proofplay.rules.packaged.Script;
import proofplay.rules.packaged.Simulation;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Trap;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.art.Art;
import proofplay.view.input.Navigation.Box;

/** A packaged game's picture on a canvas: its background, and its drawing in the right place. */
final class Scene {
    /** A time since the last step at which every animation is over. */
    static final int SETTLED = 60_000;

    private static final float MARGIN = 14;
    private static final float BOTTOM_BAR = 62;

    private final Manifest manifest;
    private Placement placement = new Placement(0, 0, 1);

    Scene(Manifest manifest) {
        this.manifest = manifest;
    }

    /** As last painted. */
    Placement placement() {
        return placement;
    }

    void background(Canvas canvas) {
        if (canvas.art().hasBackground()) {
            canvas.art().cover(canvas, Art.AS_IS);
        } else {
            canvas.gradient(
                    0,
                    0,
                    canvas.width(),
                    canvas.height(),
                    manifest.background(),
                    Palette.mix(manifest.background(), 0xff000000, 0.35f));
        }
    }

    /** Between the bars of a game in play. A level that would be too small follows its focus. */
    void paint(Canvas canvas, Drawing drawing, int width, int height) {
        Box room = new Box(
                MARGIN,
                Play.TOP_BAR + 4,
                canvas.width() - 2 * MARGIN,
                Math.max(1, canvas.height() - Play.TOP_BAR - BOTTOM_BAR - 4));
        Placement whole = Placement.fitting(room, width, height);
        placement = drawing.focus()
                .filter(focus -> focus.number(2) > whole.scale() && Float.isFinite(focus.number(0) + focus.number(1)))
                .map(focus -> Placement.following(
                        room, width, height, focus.number(0), focus.number(1), Math.min(200, focus.number(2))))
                .orElse(whole);
        new ShapePainter(canvas).paint(drawing, placement);
        if (!placement.equals(whole)) {
            canvas.rect(0, 0, canvas.width(), Play.TOP_BAR, 0, manifest.background());
            canvas.rect(0, canvas.height() - BOTTOM_BAR, canvas.width(), BOTTOM_BAR, 0, manifest.background());
        }
    }

    /** The whole level, as it starts or where a script ends. Rules that trap leave only the background. */
    void still(Canvas canvas, PackagedLevel level, @Nullable Script script) {
        background(canvas);
        Box room = new Box(0, 0, canvas.width(), canvas.height()).grow(-canvas.height() / 16);
        if (!level.game().exports(Export.DRAW)) {
            emblem(canvas, room, level.content().hashCode());
            return;
        }
        try {
            Simulation simulation = level.start();
            Budget budget = Budget.standard();
            int step = 0;
            while (script != null
                    && step < script.length()
                    && simulation.step(script.at(step)) == Simulation.Status.PLAYING
                    && budget.spend(simulation.work())) {
                step++;
            }
            new ShapePainter(canvas)
                    .paint(
                            simulation.draw(SETTLED, 0),
                            Placement.fitting(room, simulation.width(), simulation.height()));
        } catch (Trap trap) {
            background(canvas);
        }
    }

    /** A game that draws nothing gets a mirrored pattern, which tells its levels apart. */
    private static void emblem(Canvas canvas, Box room, int seed) {
        Dice dice = new Dice(seed);
        Placement at = Placement.fitting(room, 7, 7);
        int color =
                List.of(Palette.ROSE, Palette.CYAN, Palette.AMBER, Palette.GO).get(dice.below(4));
        for (int cell = 0; cell < 7 * 4; cell++) {
            int shade = Palette.fade(color, dice.below(2) == 0 ? 0.12f : 0.9f);
            for (int x : cell % 4 == 3 ? List.of(3) : List.of(cell % 4, 6 - cell % 4)) {
                canvas.rect(
                        at.x(x + 0.06f),
                        at.y(Math.floorDiv(cell, 4) + 0.06f),
                        0.88f * at.scale(),
                        0.88f * at.scale(),
                        0.2f * at.scale(),
                        shade);
            }
        }
    }
}
