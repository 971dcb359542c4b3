package proofplay.view.edit;

import java.util.List;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.input.Navigation.Box;

/** What an editor draws over a level. Places are on the canvas. */
public final class Marks {
    private static final float SIZE = 13;
    private static final float LEADING = 17;
    private static final float WIDEST = 260;

    private Marks() {}

    public static void frame(Canvas canvas, Box box, int color) {
        canvas.rect(box.x() - 1, box.y() - 1, box.width() + 2, 2, 0, color);
        canvas.rect(box.x() - 1, box.bottom() - 1, box.width() + 2, 2, 0, color);
        canvas.rect(box.x() - 1, box.y() + 1, 2, box.height() - 2, 0, color);
        canvas.rect(box.right() - 1, box.y() + 1, 2, box.height() - 2, 0, color);
    }

    /** The four corners of a square around a point, as a cursor. */
    public static void corners(Canvas canvas, float x, float y, float half, float thickness, int color) {
        for (int corner = 0; corner < 4; corner++) {
            float dx = corner % 2 == 0 ? -half : half;
            float dy = corner < 2 ? -half : half;
            canvas.line(x + dx, y + dy, x + dx * 0.6f, y + dy, thickness, color);
            canvas.line(x + dx, y + dy, x + dx, y + dy * 0.6f, thickness, color);
        }
    }

    /** A few words on a plate that points down at a place, and stays within {@code room}.  */
    public static void label(Canvas canvas, Box room, String words, float x, float y, int color) {
        List<String> lines = Lines.wrap(canvas, words, SIZE, WIDEST, 3);
        float width = 0;
        for (String line : lines) {
            width = Math.max(width, canvas.textWidth(line, SIZE) + 18);
        }
        float height = lines.size() * LEADING + 8;
        Box plate = new Box(
                Viewport.within(x - width / 2, room.x(), room.right() - width),
                Math.max(room.y(), y - 7 - height),
                width,
                height);
        float tip = Viewport.within(x, plate.x() + 14, plate.right() - 14);
        canvas.polygon(
                new float[] {tip - 6, plate.bottom() - 1, tip + 6, plate.bottom() - 1, tip, plate.bottom() + 6}, color);
        canvas.rect(plate.x(), plate.y(), width, height, 9, color);
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i),
                    plate.centerX(),
                    plate.y() + 4 + (i + 0.5f) * LEADING,
                    SIZE,
                    Canvas.Align.CENTER,
                    Palette.NIGHT);
        }
    }
}
