package proofplay.view.orbit;

import java.util.ArrayList;
import java.util.List;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;

/** Text over the map, on plates that keep it readable. */
final class Captions {
    private static final float BANNER_SIZE = 16;
    private static final int MOST_LINES = 3;

    private Captions() {}

    /** A short line centred on a point, moved in from the canvas's sides if need be. */
    static void tag(Canvas canvas, String text, float x, float y, int color) {
        float half = canvas.textWidth(text, 13) / 2 + 9;
        float middle = Camera.clamp(x, half, canvas.width() - half);
        canvas.rect(middle - half, y - 11, 2 * half, 22, 11, Palette.fade(Palette.NIGHT, 0.85f));
        canvas.text(text, middle, y, 13, Canvas.Align.CENTER, color);
    }

    /** A few wrapped lines under the top bar. */
    static void banner(Canvas canvas, String text, float opacity) {
        if (text.isEmpty() || opacity <= 0) {
            return;
        }
        List<String> lines = wrap(canvas, text, Math.min(900, canvas.width() - 56));
        float width = 0;
        for (String line : lines) {
            width = Math.max(width, canvas.textWidth(line, BANNER_SIZE));
        }
        float middle = canvas.width() / 2;
        int plate = Palette.fade(Palette.PANEL, 0.82f * Math.min(1, opacity));
        canvas.rect(middle - width / 2 - 16, Play.TOP_BAR, width + 32, 22 * lines.size() + 12, 12, plate);
        for (int at = 0; at < lines.size(); at++) {
            float y = Play.TOP_BAR + 17 + 22 * at;
            canvas.text(
                    lines.get(at), middle, y, BANNER_SIZE, Canvas.Align.CENTER, Palette.fade(Palette.TEXT, opacity));
        }
    }

    /** Breaks at spaces, or anywhere in a script that has none. */
    private static List<String> wrap(Canvas canvas, String text, float width) {
        List<String> lines = new ArrayList<>();
        String rest = text.replace('\n', ' ').replace('\t', ' ');
        while (!rest.isEmpty() && lines.size() < MOST_LINES) {
            int end = Math.min(rest.length(), 200);
            while (end > 1 && canvas.textWidth(rest.substring(0, end), BANNER_SIZE) > width) {
                int space = rest.lastIndexOf(' ', end - 1);
                end = space > 0 ? space : rest.offsetByCodePoints(end, -1);
            }
            end = Math.max(end, rest.offsetByCodePoints(0, 1));
            boolean cut = lines.size() == MOST_LINES - 1 && end < rest.length();
            lines.add(rest.substring(0, end) + (cut ? "…" : ""));
            rest = rest.substring(end).strip();
        }
        return lines;
    }
}
