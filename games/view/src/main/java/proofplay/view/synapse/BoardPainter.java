package proofplay.view.synapse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Particle;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.art.Art;

/** Draws a running network. */
public final class BoardPainter {
    static final float NODE_RADIUS = 0.3f;
    static final proofplay.view.actions.Node AT_REST = new proofplay.view.actions.Node();

    private static final int STONE = 0xff59549a;

    /** With more pieces than this in view, glows and fine details are left out, since they would cost frames. */
    private static final int CROWD = 200;

    private final Canvas canvas;
    private final BoardLayout layout;
    private final Inks inks;
    private final IntFunction<proofplay.view.actions.Node> poses;
    private final boolean beating;
    private boolean crowded;

    public BoardPainter(Canvas canvas, BoardLayout layout) {
        this(canvas, layout, Inks.USUAL, node -> AT_REST, false);
    }

    /** A node's pose is how many slots from its own it is drawn, and how large. */
    BoardPainter(
            Canvas canvas,
            BoardLayout layout,
            Inks inks,
            IntFunction<proofplay.view.actions.Node> poses,
            boolean beating) {
        this.canvas = canvas;
        this.layout = layout;
        this.inks = inks;
        this.poses = poses;
        this.beating = beating;
    }

    Canvas canvas() {
        return canvas;
    }

    BoardLayout layout() {
        return layout;
    }

    /** {@code radius} is in slots. */
    Glyphs glyphs(float x, float y, float radius) {
        return new Glyphs(canvas, inks, x, y, layout.cell() * radius);
    }

    /** {@code phase} is how much of the present tick has passed, from 0 to 1. */
    public void paint(Flow flow, float phase) {
        Position position = flow.position();
        List<Node> nodes = position.level().nodes();
        crowded = 3 * nodes.stream().filter(node -> shows(node.at())).count()
                        + position.level().walls().stream().filter(this::shows).count() / 2
                > CROWD;
        board(
                position.level().width(),
                position.level().height(),
                position.level().walls(),
                nodes);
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
            if (!shows(position.slot(node))) {
                continue;
            }
            float beat = beating && flow.fired(node) ? 1 + 0.08f * (float) Math.sin(Math.PI * phase) : 1;
            Glyphs glyphs = glyphs(
                    x(position, node),
                    y(position, node),
                    NODE_RADIUS * beat * poses.apply(node).scaleX());
            if (crowded && !flow.isLit(node)) {
                glyphs.bare(nodes.get(node), false);
            } else {
                glyphs.node(nodes.get(node), flow.isLit(node));
            }
        }
        for (int link = 0; link < position.links().size(); link++) {
            Charge held = flow.held(link);
            if (held != null) {
                heart(position, link, 1 - 0.36f / position.steps(link), held, false);
            }
        }
    }

    /** Draws a board that need not be a valid level, with nothing running. A link to an unknown id is left out. */
    public void sketch(int width, int height, List<Slot> walls, List<Node> nodes, List<Link> locked) {
        board(width, height, walls, nodes);
        Map<String, Node> byId = new HashMap<>();
        nodes.forEach(node -> byId.putIfAbsent(node.id(), node));
        for (Link link : locked) {
            Node source = byId.get(link.source());
            Node target = byId.get(link.target());
            if (source != null && target != null) {
                line(source.at(), target.at(), 0.13f, STONE);
                line(source.at(), target.at(), 0.04f, inks.of(source));
                arrow(source.at(), target.at(), 0.08f, inks.of(source));
            }
        }
        nodes.forEach(node ->
                glyphs(layout.x(node.at()), layout.y(node.at()), NODE_RADIUS).node(node, false));
    }

    void line(Slot from, Slot to, float thickness, int color) {
        canvas.line(layout.x(from), layout.y(from), layout.x(to), layout.y(to), layout.cell() * thickness, color);
    }

    void wall(Slot slot) {
        canvas.art()
                .sprite("wall")
                .ifPresentOrElse(
                        own -> own.drawAround(canvas, layout.x(slot), layout.y(slot), layout.cell() * 0.42f, Art.AS_IS),
                        () -> {
                            if (!crowded) {
                                square(slot, 0, 0.37f, 0xff3b3770);
                            }
                            square(slot, -0.04f, 0.33f, STONE);
                        });
    }

    /** A short stretch of a locked link across the first slot, for the palette. */
    void sampleLink() {
        Slot slot = new Slot(0, 0);
        float half = layout.cell() * 0.14f;
        float x = layout.x(slot);
        float y = layout.y(slot);
        canvas.line(x - half, y + half, x + half, y - half, layout.cell() * 0.13f, STONE);
        canvas.line(x - half, y + half, x + half, y - half, layout.cell() * 0.04f, inks.of(Charge.POSITIVE));
        arrow(new Slot(-1, 1), new Slot(1, -1), 0.06f, inks.of(Charge.POSITIVE));
    }

    void mark(Slot slot, int color) {
        canvas.ring(layout.x(slot), layout.y(slot), layout.cell() * 0.45f, layout.cell() * 0.03f, color);
    }

    private void board(int width, int height, List<Slot> walls, List<Node> nodes) {
        float cell = layout.cell();
        canvas.gradient(0, 0, canvas.width(), canvas.height(), Palette.NIGHT, 0xff261647);
        Art art = canvas.art();
        if (art.hasBackground()) {
            art.cover(canvas, Art.AS_IS);
            // Captions stand above and below the board, and must be read against any picture.
            float band = canvas.height() * 0.24f;
            int shade = Palette.fade(Palette.NIGHT, 0.85f);
            canvas.gradient(0, 0, canvas.width(), band, shade, Palette.fade(shade, 0));
            canvas.gradient(0, canvas.height() - band, canvas.width(), band, Palette.fade(shade, 0), shade);
        }
        canvas.rect(
                layout.left() - 12,
                layout.top() - 12,
                width * cell + 24,
                height * cell + 24,
                12 + cell * 0.16f,
                art.hasBackground() ? Palette.fade(Palette.NIGHT, 0.62f) : Palette.PANEL);
        float[] dots = new float[2 * width * height];
        for (int i = 0; i < dots.length / 2; i++) {
            Slot slot = new Slot(i % width, i / width);
            dots[2 * i] = layout.x(slot);
            dots[2 * i + 1] = layout.y(slot);
        }
        int dot = art.hasBackground() ? 0x38ffffff : Palette.RAISED;
        canvas.particles(dots, dots.length / 2, Math.max(1.5f, cell * 0.06f), dot);
        walls.stream().filter(this::shows).forEach(this::wall);
        for (Node node : nodes) {
            if (node.fixed() && shows(node.at())) {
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
                crowded ? 0 : size * 0.3f,
                color);
    }

    private void link(Position position, int link) {
        Slot from = position.slot(position.source(link));
        Slot to = position.slot(position.target(link));
        int color = inks.of(position.level().nodes().get(position.source(link)));
        float x1 = x(position, position.source(link));
        float y1 = y(position, position.source(link));
        float x2 = x(position, position.target(link));
        float y2 = y(position, position.target(link));
        if (Math.max(x1, x2) < 0
                || Math.max(y1, y2) < 0
                || Math.min(x1, x2) > canvas.width()
                || Math.min(y1, y2) > canvas.height()) {
            return;
        }
        if (crowded) {
            canvas.line(x1, y1, x2, y2, 1, position.isLocked(link) ? Palette.MUTED : color);
            return;
        }
        canvas.line(
                x1, y1, x2, y2, layout.cell() * 0.13f, position.isLocked(link) ? STONE : Palette.fade(color, 0.16f));
        canvas.line(x1, y1, x2, y2, layout.cell() * 0.04f, color);
        arrow(from, to, 0.08f, color);
    }

    /** Whether a slot, or the glow of a node on it, is on the canvas. */
    private boolean shows(Slot slot) {
        float reach = 1.2f * layout.cell();
        return Math.abs(layout.x(slot) - canvas.width() / 2) < canvas.width() / 2 + reach
                && Math.abs(layout.y(slot) - canvas.height() / 2) < canvas.height() / 2 + reach;
    }

    private float x(Position position, int node) {
        return layout.x(position.slot(node)) + poses.apply(node).x() * layout.cell();
    }

    private float y(Position position, int node) {
        return layout.y(position.slot(node)) + poses.apply(node).y() * layout.cell();
    }

    /** An arrowhead halfway between two slots. */
    void arrow(Slot from, Slot to, float size, int color) {
        double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
        float dx = (float) Math.cos(angle) * layout.cell() * size;
        float dy = (float) Math.sin(angle) * layout.cell() * size;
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
        if (x < -layout.cell()
                || y < -layout.cell()
                || x > canvas.width() + layout.cell()
                || y > canvas.height() + layout.cell()) {
            return;
        }
        if (crowded && radius < 3) {
            canvas.rect(x - radius, y - radius, 2 * radius, 2 * radius, 0, inks.of(charge));
            return;
        }
        if (!faint && !crowded) {
            canvas.glow(x, y, radius * 2.8f, Palette.fade(inks.of(charge), 0.7f));
            new Glyphs(canvas, inks, x, y, radius * 1.2f).heart(charge, Palette.TEXT);
        }
        new Glyphs(canvas, inks, x, y, radius).heart(charge, Palette.fade(inks.of(charge), faint ? 0.55f : 1));
    }
}
