package proofplay.web.editor.dusk;

import static proofplay.view.Texts.tr;
import static proofplay.web.editor.plan.Plan.css;

import org.jspecify.annotations.Nullable;
import proofplay.rules.Solution;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.DuskReplay;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Palette;
import proofplay.web.editor.plan.Plan;
import proofplay.web.editor.work.Work;
import proofplay.web.parts.Svg;
import proofplay.web.parts.Words;

/** Draws a course as a plan: the time of day at which the runner passes each place, the items, and the solution's path. */
final class RoadDrawing {
    private static final int BEFORE = 40;
    private static final int BEYOND = 400;
    private static final int ABOVE = 30;
    private static final int RULER = 500;
    private static final int PLATFORM_DEPTH = 12;
    private static final int PICKUP_RADIUS = 9;

    /** How far around an item a press still takes it. */
    private static final int REACH = 6;

    private final Svg svg;

    private RoadDrawing(Road road) {
        svg = Svg.withParts(
                -BEFORE, -ABOVE, BEFORE + road.finish + BEYOND, Course.HEIGHT + 2 * ABOVE, tr("The course"));
    }

    /** The finish line is the piece after the last item. */
    static Svg of(Road road, Work work, @Nullable Item chosen) {
        RoadDrawing drawing = new RoadDrawing(road);
        if (work.level() instanceof DuskLevel level) {
            drawing.sky(level.course().timeline());
            if (work.solution() != null) {
                drawing.path(level, work.solution());
            }
        }
        for (int x = 0; x <= road.finish; x += RULER) {
            drawing.svg.words("text", String.valueOf(x), "x", x, "y", Course.HEIGHT + 16, "font-size", 15);
        }
        for (int i = 0; i < road.items.size(); i++) {
            drawing.item(i, road.items.get(i), road.items.get(i).equals(chosen));
        }
        drawing.finish(road);
        return drawing.svg;
    }

    private void sky(Timeline timeline) {
        for (int tick = 0; tick <= timeline.lastTick(); tick = timeline.phaseEnd(tick)) {
            int from = timeline.x(tick) / Dusk.UNIT;
            int color = switch (timeline.phase(tick)) {
                case DAY -> 0x4f74a8;
                case NIGHT -> Palette.PANEL;
                case TO_NIGHT, TO_DAY -> 0x6b4a80;
            };
            box(from, 0, timeline.x(timeline.phaseEnd(tick)) / Dusk.UNIT - from + 1, Course.HEIGHT, "fill", css(color));
            if (!timeline.phase(tick).isTransition()) {
                svg.words("text", Words.of(timeline.phase(tick).word()), "x", from + 4, "y", -9, "font-size", 17);
            }
        }
    }

    private void path(DuskLevel level, Solution solution) {
        DuskReplay replay = level.replay(solution);
        StringBuilder points = new StringBuilder();
        while (replay.verdict().isEmpty()) {
            points.append(level.course().timeline().x(replay.tick()) / Dusk.UNIT)
                    .append(',')
                    .append(replay.run().body().y() / Dusk.UNIT)
                    .append(' ');
            replay.step();
        }
        svg.shape(
                "polyline",
                "points",
                points,
                "fill",
                "none",
                "stroke",
                "#fffa",
                "stroke-width",
                2,
                "stroke-dasharray",
                "3 6");
    }

    private void item(int number, Item item, boolean chosen) {
        String meaning = tr("{0} at {1}, {2}", Words.of(item.sort().word()), item.x(), item.y());
        Plan.piece(svg, number, meaning, chosen);
        if (item.sort().isPickup()) {
            boolean star = item.sort() == Item.Sort.STAR;
            svg.shape("circle", "class", "reach", "cx", item.x(), "cy", item.y(), "r", PICKUP_RADIUS + REACH)
                    .shape(
                            "circle",
                            "cx",
                            item.x(),
                            "cy",
                            item.y(),
                            "r",
                            star ? PICKUP_RADIUS + 2 : PICKUP_RADIUS - 3,
                            "fill",
                            css(star ? Palette.AMBER : Palette.TEXT));
        } else {
            block(item, chosen);
        }
        svg.close("g");
    }

    private void block(Item item, boolean chosen) {
        boolean hazard = item.sort() == Item.Sort.HAZARD;
        int height = hazard ? item.height() : PLATFORM_DEPTH;
        int body = switch (item.kind()) {
            case PLAIN -> hazard ? Palette.ALARM : 0x7be382;
            case SHADOW -> Palette.NIGHT;
            case LIGHT -> 0xfff3b0;
        };
        box(item.x() - REACH, item.y() - REACH, item.width() + 2 * REACH, height + 2 * REACH, "class", "reach");
        svg.open("g", "stroke", css(hazard ? Palette.ALARM : Palette.MUTED), "stroke-width", hazard ? 4 : 1.5);
        box(item.x(), item.y(), item.width(), height, "fill", css(body));
        svg.close("g");
        if (chosen) {
            int grip = 2 * REACH + 4;
            box(item.x() + item.width(), item.y() + height - 2, grip, grip, "data-grip", "");
        }
    }

    private void finish(Road road) {
        Plan.piece(svg, road.items.size(), tr("The finish at {0}", road.finish), false);
        box(road.finish - 2 * REACH, 0, 4 * REACH, Course.HEIGHT, "class", "reach");
        box(road.finish - 2, 0, 4, Course.HEIGHT, "fill", css(Palette.ROSE));
        svg.words("text", tr("Finish"), "x", road.finish + 16, "y", 24, "font-size", 17)
                .close("g");
    }

    private void box(int x, int y, int width, int height, String name, String value) {
        svg.shape("rect", "x", x, "y", y, "width", width, "height", height, name, value);
    }
}
