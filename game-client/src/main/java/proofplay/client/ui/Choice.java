package proofplay.client.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import proofplay.client.backend.GdxCanvas;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.input.Bind;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;

/** A named setting whose values are stepped through with left and right. */
public final class Choice<T> extends Pressable {
    private static final float VALUE_WIDTH = 300;

    private final String name;
    private final List<T> values;
    private final Function<T, String> words;
    private final Consumer<T> changed;
    private int index;

    public Choice(String name, List<T> values, T value, Function<T, String> words, Consumer<T> changed) {
        this.name = name;
        this.values = values;
        this.words = words;
        this.changed = changed;
        index = Math.max(0, values.indexOf(value));
    }

    @Override
    public boolean handle(Bind intent) {
        if (intent.equals(Navigation.LEFT) || intent.equals(Navigation.RIGHT)) {
            step(intent.equals(Navigation.LEFT) ? -1 : 1);
            return true;
        }
        return super.handle(intent);
    }

    @Override
    protected void trigger(float x) {
        step(x > right() - VALUE_WIDTH - 20 && x < right() - VALUE_WIDTH / 2 ? -1 : 1);
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui ui) {
        Box box = box();
        plate(canvas, Palette.mix(Palette.PANEL, Palette.RAISED, 0.4f));
        caption(canvas, name, box.x() + 16, box.width() - VALUE_WIDTH - 48, Canvas.Align.LEFT, Palette.TEXT);
        caption(
                canvas,
                words.apply(values.get(index)),
                right() - VALUE_WIDTH / 2,
                VALUE_WIDTH - 36,
                Canvas.Align.CENTER,
                Palette.AMBER);
        canvas.text("◂", right() - VALUE_WIDTH, box.centerY(), 22, Canvas.Align.LEFT, Palette.MUTED);
        canvas.text("▸", right(), box.centerY(), 22, Canvas.Align.RIGHT, Palette.MUTED);
    }

    private float right() {
        return box().x() + box().width() - 16;
    }

    /** A long scale, such as volume, stops at its ends; a short list goes round. */
    private void step(int by) {
        index = values.get(0) instanceof Integer
                ? Math.clamp(index + by, 0, values.size() - 1)
                : Math.floorMod(index + by, values.size());
        changed.accept(values.get(index));
    }
}
