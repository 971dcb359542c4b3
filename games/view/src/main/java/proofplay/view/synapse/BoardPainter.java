package proofplay.view.synapse;

import java.util.List;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Particle;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.Canvas;
import proofplay.view.Palette;

/** Draws a running network. */
public record BoardPainter(Canvas canvas, BoardLayout layout) {
    static final float NODE_RADIUS = 0.3f;

    /** {@code phase} is how much of the present tick has passed, from 0 to 1. */
    public void paint(Flow flow, float phase) {
        Position position = flow.position();
        List<Node> nodes = position.level().nodes();
        board(position.level());
        for (int link = 0; link < position.links().size(); link++) {
            link(position, link);
        }
        for (Particle particle : flow.particles()) {
            float along = (particle.travelled() + phase) / position.steps(particle.link());
            heart(
                    position,
                    particle.link(),
                    particle.returning() ? 1 - along : along,
                    particle.charge(),
                    particle.returning());
        }
        for (int node = 0; node < nodes.size(); node++) {
            Slot slot = position.slot(node);
            float beat = flow.fired(node) ? 1 + 0.08f * (float) Math.sin(Math.PI * phase) : 1;
            new Glyphs(canvas, layout.x(slot), layout.y(slot), layout.cell() * NODE_RADIUS * beat)
                    .node(nodes.get(node), flow.isLit(node));
        }
        for (int link = 0; link < position.links().size(); link++) {
            Charge held = flow.held(link);
            if (held != null) {
                heart(position, link, 1 - 0.36f / position.steps(link), held, false);
            }
        }
    }

    void line(Slot from, Slot to, float thickness, int color) {
        canvas.line(layout.x(from), layout.y(from), layout.x(to), layout.y(to), layout.cell() * thickness, color);
    }

    void mark(Slot slot, int color) {
        canvas.ring(layout.x(slot), layout.y(slot), layout.cell() * 0.45f, layout.cell() * 0.03f, color);
    }

    private void board(SynapseLevel level) {
        float cell = layout.cell();
        canvas.gradient(0, 0, canvas.width(), canvas.height(), Palette.NIGHT, 0xff261647);
        canvas.rect(
                layout.left() - 12,
                layout.top() - 12,
                level.width() * cell + 24,
                level.height() * cell + 24,
                12 + cell * 0.16f,
                Palette.PANEL);
        for (int y = 0; y < level.height(); y++) {
            for (int x = 0; x < level.width(); x++) {
                canvas.circle(layout.x(new Slot(x, y)), layout.y(new Slot(x, y)), cell * 0.06f, Palette.RAISED);
            }
        }
        for (Slot wall : level.walls()) {
            square(wall, 0, 0.37f, 0xff3b3770);
            square(wall, -0.04f, 0.33f, 0xff59549a);
        }
        for (Node node : level.nodes()) {
            if (node.fixed()) {
                square(node.at(), 0, 0.45f, Palette.NIGHT);
                for (int corner = 0; corner < 4; corner++) {
                    canvas.circle(
                            layout.x(node.at()) + (corner % 2 - 0.5f) * cell * 0.7f,
                            layout.y(node.at()) + (corner < 2 ? -0.35f : 0.35f) * cell,
                            cell * 0.03f,
                            0xff6f69b5);
                }
            }
        }
    }

    private void square(Slot slot, float drop, float half, int color) {
        float size = layout.cell() * half;
        canvas.rect(
                layout.x(slot) - size,
                layout.y(slot) - size + drop * layout.cell(),
                2 * size,
                2 * size,
                size * 0.3f,
                color);
    }

    private void link(Position position, int link) {
        Slot from = position.slot(position.source(link));
        Slot to = position.slot(position.target(link));
        int color = Glyphs.color(position.level().nodes().get(position.source(link)));
        line(from, to, 0.13f, position.isLocked(link) ? 0xff59549a : Palette.fade(color, 0.16f));
        line(from, to, 0.04f, color);
        double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
        float dx = (float) Math.cos(angle) * layout.cell() * 0.08f;
        float dy = (float) Math.sin(angle) * layout.cell() * 0.08f;
        float x = (layout.x(from) + layout.x(to)) / 2;
        float y = (layout.y(from) + layout.y(to)) / 2;
        canvas.polygon(new float[] {x + dx, y + dy, x - dx - dy, y - dy + dx, x - dx + dy, y - dy - dx}, color);
    }

    private void heart(Position position, int link, float along, Charge charge, boolean faint) {
        Slot from = position.slot(position.source(link));
        Slot to = position.slot(position.target(link));
        float x = layout.x(from) + (layout.x(to) - layout.x(from)) * along;
        float y = layout.y(from) + (layout.y(to) - layout.y(from)) * along;
        float radius = layout.cell() * (faint ? 0.08f : 0.13f);
        if (!faint) {
            canvas.glow(x, y, radius * 2.8f, Palette.fade(Glyphs.color(charge), 0.7f));
            new Glyphs(canvas, x, y, radius * 1.2f).heart(charge, Palette.TEXT);
        }
        new Glyphs(canvas, x, y, radius).heart(charge, Palette.fade(Glyphs.color(charge), faint ? 0.55f : 1));
    }
}
