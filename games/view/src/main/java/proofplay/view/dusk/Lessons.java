package proofplay.view.dusk;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import proofplay.rules.dusk.Course;
import proofplay.rules.dusk.Dusk;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Piece;
import proofplay.rules.dusk.Tier;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Canvas;

/** The tutorial: a line about each sort of thing as the first of it comes near, in the two easiest tiers of any course. */
final class Lessons {
    /** A lesson is shown from so many ticks before its subject, and for as long. */
    private static final int TICKS = 140;

    private record Lesson(int tick, String text) {}

    private final List<Lesson> lessons = new ArrayList<>();
    private final Timeline timeline;

    Lessons(Course course) {
        timeline = course.timeline();
        first(course.platforms(), piece -> piece.kind() == Kind.SHADOW, mark("Dark platforms hold only by day."));
        first(course.platforms(), piece -> piece.kind() == Kind.LIGHT, mark("Golden platforms hold only by night."));
        first(course.hazards(), piece -> piece.kind() == Kind.PLAIN, mark("Keep clear of everything red."));
        first(course.hazards(), piece -> piece.kind() != Kind.PLAIN, mark("Thorns drawn in outline cannot hurt you."));
        course.pickups().stream()
                .limit(1)
                .forEach(pickup -> add(pickup.x(), mark("Sparks and stars add to your score.")));
        add(timeline.x(timeline.phaseEnd(0)) / Dusk.UNIT, mark("Day and night change as you run through the veil."));
        lessons.sort(Comparator.comparingInt(Lesson::tick));
        for (int i = 0, free = 0; i < lessons.size(); i++) {
            int from = Math.max(free, lessons.get(i).tick() - TICKS);
            lessons.set(i, new Lesson(from, lessons.get(i).text()));
            free = from + TICKS;
        }
    }

    void paint(Canvas canvas, int tick, float y) {
        for (Lesson lesson : lessons) {
            float opacity = Math.min(tick - lesson.tick(), lesson.tick() + TICKS - tick) / 8f;
            if (opacity > 0) {
                Emblems.caption(canvas, tr(lesson.text()), canvas.width() / 2, y, 18, Math.min(1, opacity));
            }
        }
    }

    private void first(List<Piece> pieces, Predicate<Piece> sort, String text) {
        pieces.stream().filter(sort).findFirst().ifPresent(piece -> add(piece.x(), text));
    }

    private void add(int x, String text) {
        int tick = timeline.tickAt(x);
        if (tick < timeline.lastTick() && timeline.tier(tick).rank() <= Tier.BEGINNER.rank()) {
            lessons.add(new Lesson(tick, text));
        }
    }
}
