package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.List;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.Canvas;
import proofplay.view.Lines;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.input.Navigation.Box;

/** The words around the board: the level's lesson above, and a prompt and the counts below. */
record Captions(Canvas canvas) {
    /** Covers a board that is zoomed in under the words. */
    void shade() {
        int shade = Palette.fade(Palette.NIGHT, 0.9f);
        canvas.rect(0, 0, canvas.width(), BoardLayout.ABOVE - 16, 0, shade);
        canvas.rect(0, canvas.height() - BoardLayout.BELOW + 16, canvas.width(), BoardLayout.BELOW, 0, shade);
    }

    void lesson(SynapseLevel level) {
        List<String> lines = Lines.wrap(canvas, tr(level.info().description()), 18, canvas.width() - 80, 2);
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i),
                    canvas.width() / 2,
                    Play.TOP_BAR + 16 + i * 24,
                    18,
                    Canvas.Align.CENTER,
                    Palette.MUTED);
        }
    }

    void prompt(String words, int color) {
        float room = canvas.width() - 24;
        float size = canvas.textWidth(words, 18) <= room ? 18 : 15;
        List<String> lines = Lines.wrap(canvas, words, size, room, 2);
        for (int i = 0; i < lines.size(); i++) {
            float y = canvas.height() - 62 + (i - (lines.size() - 1) / 2f) * 19;
            canvas.text(lines.get(i), canvas.width() / 2, y, size, Canvas.Align.CENTER, color);
        }
    }

    /** Draws the button at the right of the counts, with its key if one is given, and returns its place. */
    Box swapButton(boolean on, String key) {
        // TRANSLATORS: a button by which two nodes change places.
        String words = (key.isEmpty() ? "" : "[" + key + "] ") + tr("Swap");
        float width = Math.max(80, canvas.textWidth(words, 15) + 24);
        Box box = new Box(canvas.width() - 12 - width, canvas.height() - 42, width, 32);
        canvas.rect(box.x(), box.y(), box.width(), box.height(), 10, on ? Palette.CYAN : Palette.RAISED);
        canvas.text(words, box.centerX(), box.centerY(), 15, Canvas.Align.CENTER, on ? Palette.NIGHT : Palette.TEXT);
        return box;
    }

    /** The counts stand in the middle, or at the left beside a reminder of the controls. Both end before {@code right}. */
    void counts(Position position, String controls, float right) {
        String counts = tr("Moves {0}", position.moves()) + "     "
                + tr("Links {0}", position.solution().links().size());
        if (position.level().reach().isPresent()) {
            // TRANSLATORS: the longest link that the level allows.
            counts += "     " + tr("Reach {0}", position.level().reach().getAsInt());
        }
        float y = canvas.height() - 26;
        if (controls.isEmpty()) {
            canvas.text(
                    counts,
                    Math.min(canvas.width() / 2, right - 12 - canvas.textWidth(counts, 16) / 2),
                    y,
                    16,
                    Canvas.Align.CENTER,
                    Palette.MUTED);
            return;
        }
        canvas.text(counts, 24, y, 16, Canvas.Align.LEFT, Palette.MUTED);
        for (String line : Lines.wrap(canvas, controls, 14, right - canvas.textWidth(counts, 16) - 72, 1)) {
            canvas.text(line, right - 24, y, 14, Canvas.Align.RIGHT, Palette.MUTED);
        }
    }
}
