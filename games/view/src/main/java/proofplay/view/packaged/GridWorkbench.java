package proofplay.view.packaged;

import static proofplay.view.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.packaged.Drawing;
import proofplay.rules.packaged.Grid;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.packaged.Simulation;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Trap;
import proofplay.view.Canvas;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Spot;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Viewport;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Navigation.Box;

/** The editor's palette and painter for a packaged game. A level with no grid is shown as the game draws it, and edited by its settings or as text. */
final class GridWorkbench implements Workbench {
    private static final int LARGEST = 1000;
    private static final float CLOSEST = 96;

    /** Below so many pixels to a cell, or past so many cells in sight, a sign is one block of its colour. */
    private static final float SMALLEST_DRAWN = 9;

    private static final int MOST_DRAWN = 2500;

    private final PackagedGame game;
    private final @Nullable Grid grid;
    private final Scene scene;
    private final Map<Character, SignPicture> pictures = new HashMap<>();
    private @Nullable Sketch pictured;
    private @Nullable Drawing picture;
    private Box pictureBox = new Box(0, 0, 1, 1);

    GridWorkbench(PackagedGame game) {
        this.game = game;
        grid = game.manifest().grid();
        scene = new Scene(game.manifest());
    }

    @Override
    public int grid() {
        return 1;
    }

    @Override
    public Sketch start() {
        return read(Value.root(game.manifest().start()));
    }

    @Override
    public Sketch read(Value file) {
        Map<String, Object> others = file.trees(game.levelKeys());
        Cells cells = Cells.of(List.of(), ' ');
        if (grid != null) {
            others.remove(grid.key());
            cells = Cells.of(
                    file.get(grid.key()).rows(LARGEST).stream()
                            .map(row -> shorten(row.verbatim(LARGEST)))
                            .toList(),
                    grid.empty());
        }
        others.replaceAll((key, tree) -> KeyFields.typed(tree));
        return new GridSketch(game, cells, others, cells.box().grow(Math.max(2, (9 - cells.height()) / 2f)));
    }

    @Override
    public List<Tool> tools(Sketch sketch) {
        Grid palette = grid;
        return palette == null
                ? List.of()
                : palette.signs().stream()
                        .filter(Grid.Sign::isPlain)
                        .map(sign -> new Tool(
                                tr(sign.name()),
                                sign.help(),
                                (canvas, tile) -> {
                                    float side = 0.8f * Math.min(tile.width(), tile.height());
                                    picture(sign.sign())
                                            .paint(
                                                    canvas,
                                                    new ShapePainter(canvas),
                                                    new Placement(
                                                            tile.centerX() - side / 2,
                                                            tile.centerY() - side / 2,
                                                            side));
                                },
                                Tool.Stroke.COVER,
                                (on, from, to) -> ((GridSketch) on)
                                        .put(List.of(SignPart.of(palette, to.x(), to.y(), sign.sign())))))
                        .toList();
    }

    @Override
    public Framing framing(Sketch sketch) {
        Box home = ((GridSketch) sketch).home;
        Box limits = home.grow(grid == null ? 0 : grid.most());
        return new Framing(limits, home, grid == null ? home.width() : 2f * grid.most(), CLOSEST);
    }

    @Override
    public boolean hasSolver() {
        return game.isSearchable();
    }

    @Override
    public void update(float seconds) {}

    @Override
    public void paint(Canvas canvas, Viewport view, Sketch sketch, @Nullable Spot hand) {
        scene.background(canvas);
        if (grid == null) {
            paintWhole(canvas, view, (GridSketch) sketch);
            return;
        }
        Cells cells = ((GridSketch) sketch).cells;
        Box frame = view.onScreen(cells.box());
        canvas.rect(frame.x(), frame.y(), frame.width(), frame.height(), 0, 0x14ffffff);
        Box seen = view.seen();
        int left = Math.max(cells.left(), Math.round(seen.x()));
        int top = Math.max(cells.top(), Math.round(seen.y()));
        int right = Math.min(cells.left() + cells.width() - 1, Math.round(seen.right()));
        int bottom = Math.min(cells.top() + cells.height() - 1, Math.round(seen.bottom()));
        boolean drawn = view.scale() >= SMALLEST_DRAWN && (right - left) * (bottom - top) <= MOST_DRAWN;
        for (int x = left; drawn && x <= right; x++) {
            canvas.rect(view.screenX(x - 0.5f), frame.y(), 1, frame.height(), 0, 0x14ffffff);
        }
        ShapePainter shapes = new ShapePainter(canvas);
        for (int y = top; y <= bottom; y++) {
            if (drawn) {
                canvas.rect(frame.x(), view.screenY(y - 0.5f), frame.width(), 1, 0, 0x14ffffff);
            }
            int x = left;
            while (x <= right) {
                char sign = cells.at(x, y);
                Placement at = new Placement(view.screenX(x - 0.5f), view.screenY(y - 0.5f), view.scale());
                int run = 1;
                while (!drawn && x + run <= right && cells.at(x + run, y) == sign) {
                    run++;
                }
                boolean shown = sign != cells.empty() || picture(sign).drawing() != null;
                if (shown && drawn) {
                    picture(sign).paint(canvas, shapes, at);
                } else if (shown) {
                    canvas.rect(
                            at.left(),
                            at.top(),
                            run * at.scale(),
                            at.scale(),
                            0,
                            picture(sign).color());
                }
                x += run;
            }
        }
    }

    /** While the level is not valid, its last picture stays. */
    private void paintWhole(Canvas canvas, Viewport view, GridSketch sketch) {
        if (!sketch.equals(pictured)) {
            pictured = sketch;
            try {
                Simulation simulation = sketch.level().start();
                picture = game.exports(Export.DRAW) ? simulation.draw(Scene.SETTLED, 0) : null;
                pictureBox = new Box(0, 0, simulation.width(), simulation.height());
            } catch (InvalidTreeException | Trap amongItsProblems) {
                return;
            }
        }
        if (picture != null) {
            new ShapePainter(canvas)
                    .paint(picture, Placement.fitting(view.area().grow(-18), (int) pictureBox.width(), (int)
                            pictureBox.height()));
        }
    }

    private SignPicture picture(char sign) {
        return pictures.computeIfAbsent(sign, unseen -> SignPicture.of(game, unseen));
    }

    /** One that is too long has been reported, and must not be held. */
    private static String shorten(String row) {
        return row.length() > LARGEST ? "" : row;
    }
}
