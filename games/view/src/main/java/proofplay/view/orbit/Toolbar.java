package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.input.Bind;

/** One player's buttons at the bottom right. They can be clicked, and they name the keys that do the same. */
final class Toolbar {
    private static final List<Bind> BUTTONS = List.of(Binds.ALL, Binds.CLEAR, Binds.SHARE);
    private static final float GAP = 6;

    private final Commander commander;
    private final int row;
    private final int rows;
    private float left;
    private float top;
    private float width;
    private float height;

    Toolbar(Commander commander, int row, int rows) {
        this.commander = commander;
        this.row = row;
        this.rows = rows;
    }

    /** The left edge of the toolbars on a canvas. */
    static float left(Canvas canvas) {
        return Math.max(92, canvas.width() - 470);
    }

    Optional<Bind> buttonAt(float x, float y) {
        int button = (int) Math.floor((x - left) / (width + GAP));
        return y >= top && y < top + height && button >= 0 && button < BUTTONS.size()
                ? Optional.of(BUTTONS.get(button))
                : Optional.empty();
    }

    void paint(Canvas canvas, int color) {
        left = left(canvas);
        width = (canvas.width() - left - 6) / BUTTONS.size() - GAP;
        height = rows == 1 ? 44 : 27;
        top = canvas.height() - Standings.HEIGHT / 2 - (rows * (height + 4) - 4) / 2 + row * (height + 4);
        // TRANSLATORS: a button that selects no satellites
        List<String> captions =
                List.of(tr("Select all"), tr("Deselect"), commander.share().caption());
        for (int button = 0; button < BUTTONS.size(); button++) {
            float x = left + button * (width + GAP);
            float y = top + height / 2;
            String caption = captions.get(button);
            String key = commander.controls.label(BUTTONS.get(button));
            canvas.rect(x, top, width, height, 10, Palette.mix(Palette.PANEL, color, 0.12f));
            float spare = width - canvas.textWidth(caption, 13) - canvas.textWidth(key, 13) - 8;
            if (spare < 10 || commander.controls.touches()) {
                float size = Math.min(13, 13 * (width - 8) / canvas.textWidth(caption, 13));
                canvas.text(caption, x + width / 2, y, size, Canvas.Align.CENTER, Palette.TEXT);
            } else {
                canvas.text(key, x + spare / 2, y, 13, Canvas.Align.LEFT, color);
                canvas.text(caption, x + width - spare / 2, y, 13, Canvas.Align.RIGHT, Palette.TEXT);
            }
        }
    }
}
