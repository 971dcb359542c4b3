package proofplay.view.packaged;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.packaged.Drawing;
import proofplay.rules.packaged.PackagedGame;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Trap;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** One sign of a grid as its game draws it, or else as itself on a coloured tile. {@code color} stands for it from afar. */
record SignPicture(char sign, @Nullable Drawing drawing, int color) {
    private static final List<Integer> TILES =
            List.of(Palette.CYAN, Palette.ROSE, Palette.AMBER, Palette.GO, Palette.MUTED, Palette.ALARM);

    static SignPicture of(PackagedGame game, char sign) {
        SignPicture plain = new SignPicture(sign, null, TILES.get(sign % TILES.size()));
        try {
            Drawing drawing = game.exports(Export.DRAW_SIGN) ? game.drawSign(sign) : null;
            return drawing == null || drawing.shapes().isEmpty()
                    ? plain
                    : new SignPicture(sign, drawing, brightest(drawing).orElse(plain.color));
        } catch (Trap trap) {
            return plain;
        }
    }

    void paint(Canvas canvas, ShapePainter shapes, Placement at) {
        if (drawing != null) {
            shapes.paint(drawing, at);
            return;
        }
        canvas.rect(at.x(0.06f), at.y(0.06f), 0.88f * at.scale(), 0.88f * at.scale(), 0.15f * at.scale(), color);
        canvas.text(
                String.valueOf(sign),
                at.x(0.5f),
                at.y(0.5f),
                Math.round(0.6f * at.scale()),
                Canvas.Align.CENTER,
                Palette.NIGHT);
    }

    /** Among the opaque shapes that fill a good part of the cell. */
    private static Optional<Integer> brightest(Drawing drawing) {
        return drawing.shapes().stream()
                .flatMap(shape -> switch (shape.kind()) {
                    case RECT ->
                        shape.number(2) * shape.number(3) > 0.1f ? Stream.of(shape.color(5)) : Stream.<Integer>empty();
                    case CIRCLE -> shape.number(2) > 0.15f ? Stream.of(shape.color(3)) : Stream.<Integer>empty();
                    case RING -> Stream.of(shape.color(4));
                    default -> Stream.<Integer>empty();
                })
                .filter(color -> color >>> 24 == 0xff)
                .max(Comparator.comparingInt(color -> (color >> 16 & 0xff) + (color >> 8 & 0xff) + (color & 0xff)));
    }
}
