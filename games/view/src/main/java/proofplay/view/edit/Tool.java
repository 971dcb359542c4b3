package proofplay.view.edit;

import proofplay.view.Canvas;
import proofplay.view.input.Navigation.Box;

/** One tile of the palette. {@code name} and {@code help} are translated. */
public record Tool(String name, String help, Picture picture, Stroke stroke, Brush brush) {
    /** Fills a tile. */
    public interface Picture {
        void paint(Canvas canvas, Box tile);
    }

    /** What a drag does. */
    public enum Stroke {
        /** Uses the brush at each place that it passes. */
        PAINT,
        /** As painting, but it also begins on a part that the brush would change, which the others would move. */
        COVER,
        /** Uses the brush once, from where it began to where it ends. */
        SPAN,
        /** As a span, but it also begins on a part, which the others would move. */
        JOIN
    }

    /** For {@link Stroke#PAINT}, {@code from} is where the drag began and {@code to} is each place in turn. */
    public interface Brush {
        Change apply(Sketch sketch, Spot from, Spot to);
    }
}
