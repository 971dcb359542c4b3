package proofplay.client.ui;

import java.util.ArrayList;
import java.util.List;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.actions.Node;

/** Short messages that show under the top bar for as long as they take to read. */
final class Toasts {
    private static final int MOST = 4;
    private static final float WIDTH = 620;

    private record Toast(String text, Node node) {}

    private final Node root = new Node();
    private final List<Toast> toasts = new ArrayList<>();

    void add(String text) {
        toasts.removeIf(toast -> toast.text().equals(text));
        Node node = root.add(new Node()).alpha(0);
        node.run(Actions.sequence(
                Actions.fadeIn(0.2),
                Actions.waitFor(2.5 + text.length() / 18.0),
                Actions.fadeOut(0.4),
                Actions.destroy()));
        toasts.add(new Toast(text, node));
    }

    void update(float seconds) {
        root.tick(seconds);
        toasts.removeIf(toast -> toast.node().destroyed());
    }

    void paint(Canvas canvas) {
        float y = 70;
        for (Toast toast : toasts.subList(Math.max(0, toasts.size() - MOST), toasts.size())) {
            List<String> lines = Lines.wrap(canvas, toast.text(), 16, WIDTH, 4);
            float width = 36
                    + (float) lines.stream()
                            .mapToDouble(line -> canvas.textWidth(line, 16))
                            .max()
                            .orElse(0);
            float alpha = toast.node().alpha();
            canvas.rect(
                    (canvas.width() - width) / 2,
                    y,
                    width,
                    lines.size() * 22f + 18,
                    12,
                    Palette.fade(Palette.TEXT, alpha));
            for (String line : lines) {
                y += 22;
                canvas.text(
                        line, canvas.width() / 2, y - 2, 16, Canvas.Align.CENTER, Palette.fade(Palette.NIGHT, alpha));
            }
            y += 26;
        }
    }
}
