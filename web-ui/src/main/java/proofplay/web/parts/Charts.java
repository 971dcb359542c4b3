package proofplay.web.parts;

import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import proofplay.rules.Metric;

/** Small charts. Each says in words what it shows, for those who cannot see it. */
public final class Charts {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 190;
    private static final int LEFT = 58;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 14;
    private static final int BOTTOM = HEIGHT - 40;

    private Charts() {}

    /** A value, with the words that appear when one points at it. */
    public record Mark(long x, long y, String label) {}

    /** A scale from its least to its greatest value. */
    public record Axis(String name, long least, long greatest, LongFunction<String> show) {
        public static Axis over(Metric metric, LongSummaryStatistics values) {
            long room = values.getMin() == values.getMax() ? 1 : 0;
            return new Axis(
                    tr(metric.name()), Math.max(0, values.getMin() - room), values.getMax() + room, metric::show);
        }

        float place(long value, int from, int to) {
            return from + (to - from) * (float) (value - least) / Math.max(1, greatest - least);
        }
    }

    public static Div dots(String meaning, Axis across, Axis up, List<Mark> marks) {
        Svg svg = axes(meaning, across, up, marks);
        for (Mark mark : marks) {
            svg.open(
                            "circle",
                            "cx",
                            across.place(mark.x(), LEFT + 12, RIGHT),
                            "cy",
                            up.place(mark.y(), BOTTOM, TOP),
                            "r",
                            6,
                            "class",
                            "mark")
                    .words("title", mark.label())
                    .close("circle");
        }
        return svg.toComponent("chart");
    }

    public static Div bars(String meaning, Axis across, Axis up, List<Mark> marks) {
        Svg svg = axes(meaning, across, up, marks);
        float width = Math.min(14, 0.7f * (RIGHT - LEFT) / (across.greatest() - across.least() + 1));
        for (Mark mark : marks) {
            float top = Math.min(BOTTOM - 1, up.place(mark.y(), BOTTOM, TOP));
            svg.open(
                            "rect",
                            "x",
                            across.place(mark.x(), LEFT + 12, RIGHT) - width / 2,
                            "y",
                            top,
                            "width",
                            width,
                            "height",
                            BOTTOM - top,
                            "rx",
                            2,
                            "class",
                            "mark")
                    .words("title", mark.label())
                    .close("rect");
        }
        return svg.toComponent("chart");
    }

    private static Svg axes(String meaning, Axis across, Axis up, List<Mark> marks) {
        Svg svg = new Svg(
                WIDTH, HEIGHT, meaning + ": " + marks.stream().map(Mark::label).collect(Collectors.joining("; ")));
        svg.shape(
                "path",
                "d",
                "M" + LEFT + " " + TOP + "H" + (RIGHT + 12) + "M" + LEFT + " " + BOTTOM + "H" + (RIGHT + 12),
                "class",
                "grid");
        svg.words("text", up.show().apply(up.greatest()), "x", LEFT - 6, "y", TOP + 4, "text-anchor", "end");
        svg.words("text", up.show().apply(up.least()), "x", LEFT - 6, "y", BOTTOM + 4, "text-anchor", "end");
        svg.words(
                "text",
                up.name(),
                "transform",
                "translate(22 " + (TOP + BOTTOM) / 2 + ") rotate(-90)",
                "text-anchor",
                "middle");
        svg.words(
                "text", across.show().apply(across.least()), "x", LEFT + 12, "y", BOTTOM + 24, "text-anchor", "middle");
        svg.words(
                "text", across.show().apply(across.greatest()), "x", RIGHT, "y", BOTTOM + 24, "text-anchor", "middle");
        return svg.words("text", across.name(), "x", (LEFT + RIGHT) / 2, "y", BOTTOM + 24, "text-anchor", "middle");
    }
}
