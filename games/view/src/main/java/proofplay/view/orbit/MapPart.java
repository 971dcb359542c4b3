package proofplay.view.orbit;

import static proofplay.view.Texts.tr;

import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.Planet;
import proofplay.rules.orbit.Site;
import proofplay.view.Canvas;
import proofplay.view.edit.Part;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Navigation.Box;

/** A planet in the editor. {@code team} is its owner's name, or empty. */
record MapPart(Site site, String team) implements Part {
    @Override
    public Box box() {
        float radius = radius();
        return new Box(site.x() - radius, site.y() - radius, 2 * radius, 2 * radius);
    }

    @Override
    public String name() {
        return team.isEmpty() ? tr("Free planet") : tr("Planet of {0}", team);
    }

    @Override
    public float distance(float x, float y) {
        return Math.max(0, (float) Math.hypot(x - site.x(), y - site.y()) - radius());
    }

    @Override
    public void outline(Canvas canvas, Viewport view, int color) {
        canvas.ring(
                view.screenX(site.x()),
                view.screenY(site.y()),
                Math.max(16, OrbitLevel.MIN_SPACING / 2f * view.scale()),
                2.5f,
                color);
    }

    private float radius() {
        return Planet.bodyRadius(site.level()) + 5f;
    }
}
