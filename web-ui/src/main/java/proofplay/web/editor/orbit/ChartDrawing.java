package proofplay.web.editor.orbit;

import static proofplay.view.Texts.tr;
import static proofplay.web.editor.plan.Plan.css;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import proofplay.rules.orbit.Field;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;
import proofplay.view.Palette;
import proofplay.web.editor.plan.Plan;
import proofplay.web.parts.Svg;

/** Draws a map as a plan: each planet at its size, within a dashed ring for the size that it can grow to. */
final class ChartDrawing {
    private static final int GRID = 200;
    private static final List<Integer> TEAM_COLORS =
            List.of(Palette.CYAN, Palette.ROSE, Palette.AMBER, 0xb583ff, 0xff8a47, 0xe9e4f5, 0x5b8cff, 0x7be382);

    private ChartDrawing() {}

    static Svg of(Chart chart, int chosen) {
        IntSummaryStatistics across = extent(chart, Site::x);
        IntSummaryStatistics down = extent(chart, Site::y);
        int left = edge(across.getMin() - Field.MARGIN);
        int top = edge(down.getMin() - Field.MARGIN / 2);
        int width = -edge(-across.getMax() - Field.MARGIN) - left;
        int height = -edge(-down.getMax() - Field.MARGIN / 2) - top;
        float letters = Math.max(width / 2f, height) / 36;
        Svg svg = Svg.withParts(left, top, width, height, tr("The map"));
        StringBuilder grid = new StringBuilder();
        for (int x = left; x <= left + width; x += GRID) {
            grid.append("M" + x + " " + top + "v" + height);
        }
        for (int y = top; y <= top + height; y += GRID) {
            grid.append("M" + left + " " + y + "h" + width);
        }
        svg.shape("path", "d", grid, "stroke", css(Palette.RAISED), "vector-effect", "non-scaling-stroke")
                .shape("circle", "r", letters / 4, "fill", css(Palette.MUTED));
        for (int i = 0; i < chart.planets.size(); i++) {
            planet(svg, chart, i, i == chosen, letters);
        }
        return svg;
    }

    private static void planet(Svg svg, Chart chart, int number, boolean chosen, float letters) {
        Site planet = chart.planets.get(number);
        boolean owned = planet.owner() != Planet.NOBODY;
        String color = css(owned ? TEAM_COLORS.get(planet.owner()) : Palette.MUTED);
        String holder = owned ? chart.teams.get(planet.owner()).id() + " · " + planet.satellites() : "";
        int reach = Planet.orbitRadius(planet.maxLevel());
        Plan.piece(svg, number, (tr("Planet at {0}, {1}", planet.x(), planet.y()) + " " + holder).strip(), chosen)
                .open("g", "transform", "translate(" + planet.x() + " " + planet.y() + ")");
        if (chart.isCrowded(number)) {
            svg.shape("circle", "r", reach, "fill", css(Palette.ALARM), "opacity", 0.45);
        }
        if (planet.maxLevel() > planet.level()) {
            svg.open("g", "fill", "none", "stroke", color, "stroke-width", 3, "stroke-dasharray", "8 7")
                    .shape("circle", "r", Planet.bodyRadius(planet.maxLevel()))
                    .close("g");
        }
        svg.shape("circle", "class", "reach", "r", reach)
                .shape("circle", "r", Planet.bodyRadius(planet.level()), "fill", color)
                .words("text", holder, "y", reach + letters * 1.1f, "font-size", letters, "text-anchor", "middle")
                .close("g")
                .close("g");
    }

    /** The origin is always in view, since planets are mirrored through it. */
    private static IntSummaryStatistics extent(Chart chart, ToIntFunction<Site> coordinate) {
        return IntStream.concat(
                        IntStream.of(-GRID, GRID), chart.planets.stream().mapToInt(coordinate))
                .summaryStatistics();
    }

    /** On the grid, so that the view stays still while a planet is nudged. */
    private static int edge(int least) {
        return Math.floorDiv(least, GRID) * GRID;
    }
}
