package proofplay.view.dusk;

import static proofplay.view.Texts.tr;
import static proofplay.view.actions.Actions.fadeIn;
import static proofplay.view.actions.Actions.fadeOut;
import static proofplay.view.actions.Actions.scaleTo;
import static proofplay.view.actions.Actions.sequence;
import static proofplay.view.actions.Actions.waitFor;

import org.jspecify.annotations.Nullable;
import proofplay.rules.dusk.DuskLevel;
import proofplay.rules.dusk.Kind;
import proofplay.rules.dusk.Run;
import proofplay.rules.dusk.Tier;
import proofplay.rules.dusk.Timeline;
import proofplay.view.Canvas;
import proofplay.view.Canvas.Align;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.actions.Action;
import proofplay.view.actions.Node;

/** The score, the tier with the way still to go, the dial of the day, and announcements. */
final class Hud {
    private static final Action ANNOUNCE = sequence(fadeIn(0.2), waitFor(1.5), fadeOut(0.5));
    private static final Action BUMP =
            sequence(scaleTo(1.5, 0.05), scaleTo(1, 0.25).easeOut());
    private static final int PANEL = 0xd812102a;
    private static final float LEFT = 16;
    private static final float TOP = Play.TOP_BAR + 4;
    private static final float WIDTH = 264;

    private final DuskLevel level;
    private final Node scene = new Node();
    private final Node banner = scene.add(new Node()).alpha(0);
    private final Node spark = scene.add(new Node());
    private String announcement = "";

    Hud(DuskLevel level) {
        this.level = level;
    }

    static String name(Tier tier) {
        return switch (tier) {
            // TRANSLATORS: The first of Dusk's ten tiers of difficulty; the next nine texts are the others.
            case TUTORIAL -> tr("Tutorial");
            case BEGINNER -> tr("Beginner");
            case NOVICE -> tr("Novice");
            case INTERMEDIATE -> tr("Intermediate");
            case SKILLED -> tr("Skilled");
            case ADVANCED -> tr("Advanced");
            case EXPERT -> tr("Expert");
            case MASTER -> tr("Master");
            case GRANDMASTER -> tr("Grandmaster");
            case LEGEND -> tr("Legend");
        };
    }

    void announce(String text) {
        announcement = text;
        banner.run("show", ANNOUNCE);
    }

    void bump() {
        spark.run("bump", BUMP);
    }

    void update(float seconds) {
        scene.tick(seconds);
    }

    void paint(Canvas canvas, Moment now, Run run, @Nullable Run ghost) {
        canvas.rect(LEFT, TOP, WIDTH, 68, 16, PANEL);
        dial(canvas, now, LEFT + 36, TOP + 34);
        float x = LEFT + 72;
        float right = LEFT + WIDTH - 16;
        canvas.text(Integer.toString(run.score() - run.bonus()), x, TOP + 22, 24, Align.LEFT, Palette.TEXT);
        String bonus = "+" + run.bonus();
        canvas.text(bonus, right, TOP + 23, 16, Align.RIGHT, Emblems.SPARK);
        float size = now.calm ? 7 : 7 * spark.scaleX();
        Emblems.star(canvas, right - canvas.textWidth(bonus, 16) - 13, TOP + 23, size, 4, 0, Emblems.SPARK);
        canvas.text(name(now.timeline.tier(now.tick)), x, TOP + 45, 12, Align.LEFT, Palette.TEXT);
        canvas.rect(x, TOP + 55, right - x, 4, 2, 0x40ffffff);
        canvas.rect(x, TOP + 55, Math.max(4, (right - x) * progress(now)), 4, 2, Palette.AMBER);
        if (ghost != null) {
            int lead = run.score() - ghost.score();
            // TRANSLATORS: {0} is by how many points the player leads or trails the replay that they race.
            String gap = lead >= 0 ? tr("{0} ahead of the ghost", lead) : tr("{0} behind the ghost", -lead);
            canvas.rect(LEFT, TOP + 74, WIDTH, 26, 13, PANEL);
            canvas.text(
                    lead == 0 ? tr("Level with the ghost") : gap,
                    LEFT + WIDTH / 2,
                    TOP + 87,
                    13,
                    Align.CENTER,
                    lead >= 0 ? Emblems.SPARK : Palette.AMBER);
        }
        if (banner.alpha() > 0) {
            Emblems.caption(canvas, announcement, canvas.width() / 2, TOP + 130, 22, banner.alpha());
        }
    }

    /** Toward the finish of a course, or the next tier of an endless one. */
    private float progress(Moment now) {
        Timeline timeline = now.timeline;
        Tier tier = timeline.tier(now.tick);
        int from = level.isEndless() ? tier.fromScore() : 0;
        int to = level.isEndless() && tier != Tier.LEGEND
                ? Tier.ALL.get(tier.rank() + 1).fromScore()
                : timeline.score(timeline.lastTick());
        return (now.x(now.tick) / Timeline.PIXELS_PER_POINT - from) / (to + 1 - from);
    }

    /** What is left of this day or night, in the colour of alarm once its end is signalled. */
    private static void dial(Canvas canvas, Moment now, float x, float y) {
        boolean day = now.leaving() == Kind.SHADOW;
        int color = day ? Emblems.SUN : Emblems.MOON;
        canvas.ring(x, y, 22, 4, 0x30ffffff);
        float gone = 2 * (float) Math.PI * now.progress;
        canvas.arc(
                x,
                y,
                22,
                4,
                gone - (float) Math.PI / 2,
                2 * (float) Math.PI - gone,
                now.change > 0 ? Palette.ALARM : color);
        if (day) {
            Emblems.sun(canvas, x, y, 13);
        } else {
            Emblems.moon(canvas, x, y, 11, color);
        }
    }
}
