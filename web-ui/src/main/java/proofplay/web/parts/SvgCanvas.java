package proofplay.web.parts;

import com.vaadin.flow.component.html.Div;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.Canvas;
import proofplay.view.Look;
import proofplay.view.Looks;

/** A canvas that draws into SVG, so that pages show a game exactly as its clients do. */
public final class SvgCanvas implements Canvas {
    private final float width;
    private final float height;
    private final Svg svg;
    private final Set<String> defined = new HashSet<>();

    public SvgCanvas(float width, float height, String meaning) {
        this.width = width;
        this.height = height;
        svg = new Svg(width, height, meaning);
    }

    /** A level as it starts, or where a solution leaves it. */
    public static Div picture(Level level, @Nullable Solution solution, String meaning) {
        SvgCanvas canvas = new SvgCanvas(640, 400, meaning);
        Look look = Looks.of(level.game());
        if (solution == null) {
            look.picture(level, canvas);
        } else {
            look.picture(level, solution, canvas);
        }
        return canvas.toComponent("picture");
    }

    public Div toComponent(String style) {
        return svg.toComponent(style);
    }

    @Override
    public float width() {
        return width;
    }

    @Override
    public float height() {
        return height;
    }

    @Override
    public void rect(float x, float y, float w, float h, float radius, int color) {
        svg.shape("rect", "x", x, "y", y, "width", w, "height", h, "rx", radius, "fill", css(color));
    }

    @Override
    public void gradient(float x, float y, float w, float h, int top, int bottom) {
        svg.shape("rect", "x", x, "y", y, "width", w, "height", h, "fill", blend("linearGradient", top, bottom));
    }

    @Override
    public void circle(float x, float y, float radius, int color) {
        svg.shape("circle", "cx", x, "cy", y, "r", radius, "fill", css(color));
    }

    @Override
    public void ring(float x, float y, float radius, float thickness, int color) {
        svg.shape(
                "circle",
                "cx",
                x,
                "cy",
                y,
                "r",
                radius,
                "fill",
                "none",
                "stroke",
                css(color),
                "stroke-width",
                thickness);
    }

    @Override
    public void glow(float x, float y, float radius, int color) {
        svg.shape("circle", "cx", x, "cy", y, "r", radius, "fill", blend("radialGradient", color, color & 0xffffff));
    }

    @Override
    public void line(float x1, float y1, float x2, float y2, float thickness, int color) {
        stroke("M" + x1 + " " + y1 + "L" + x2 + " " + y2, thickness, color);
    }

    @Override
    public void polygon(float[] points, int color) {
        svg.shape(
                "polygon",
                "points",
                IntStream.range(0, points.length)
                        .mapToObj(i -> String.valueOf(points[i]))
                        .collect(Collectors.joining(" ")),
                "fill",
                css(color));
    }

    @Override
    public void particles(float[] points, int count, float radius, int color) {
        stroke(
                IntStream.range(0, count)
                        .mapToObj(i -> "M" + Math.round(points[2 * i]) + " " + Math.round(points[2 * i + 1]) + "h0")
                        .collect(Collectors.joining()),
                2 * radius,
                color);
    }

    @Override
    public void text(String text, float x, float y, float size, Align align, int color) {
        String anchor = switch (align) {
            case LEFT -> "start";
            case CENTER -> "middle";
            case RIGHT -> "end";
        };
        svg.words(
                "text",
                text,
                "x",
                x,
                "y",
                y,
                "font-size",
                size,
                "text-anchor",
                anchor,
                "dominant-baseline",
                "central",
                "fill",
                css(color));
    }

    private void stroke(String path, float thickness, int color) {
        svg.shape("path", "d", path, "stroke", css(color), "stroke-width", thickness, "stroke-linecap", "round");
    }

    /** Named by what it is, so that two pictures on one page can define the same one. */
    private String blend(String kind, int from, int to) {
        String id = kind + Integer.toHexString(from) + "-" + Integer.toHexString(to);
        if (defined.add(id)) {
            svg.open(kind, "id", id, "x2", 0, "y2", 1)
                    .shape("stop", "offset", 0, "stop-color", css(from))
                    .shape("stop", "offset", 1, "stop-color", css(to))
                    .close(kind);
        }
        return "url(#" + id + ")";
    }

    private static String css(int color) {
        return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(color, 8));
    }
}
