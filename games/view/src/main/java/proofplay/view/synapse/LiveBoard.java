package proofplay.view.synapse;

import static proofplay.view.actions.Actions.destroy;
import static proofplay.view.actions.Actions.fadeOut;
import static proofplay.view.actions.Actions.group;
import static proofplay.view.actions.Actions.moveBy;
import static proofplay.view.actions.Actions.moveTo;
import static proofplay.view.actions.Actions.moveToX;
import static proofplay.view.actions.Actions.scaleTo;
import static proofplay.view.actions.Actions.sequence;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proofplay.rules.Verdict;
import proofplay.rules.synapse.Charge;
import proofplay.rules.synapse.Flow;
import proofplay.rules.synapse.NodeType;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.SynapseLevel;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.Ticker;
import proofplay.view.actions.Action;
import proofplay.view.actions.Easing;
import proofplay.view.actions.Node;

/** A position's network running on screen, with its animations and its music. */
final class LiveBoard {
    static final float TICK_SECONDS = 0.3f;
    private static final float CELEBRATION_SECONDS = 1.1f;
    /** The music fades over so long after an edit, and leaves the player to think. */
    private static final float MUSIC_SECONDS = 8;

    private static final int MOST_HEARTS = 120;
    private static final Action SLIDE = moveTo(0, 0, 0.22).timing(Easing.OUT_BACK);
    private static final Action POP =
            sequence(scaleTo(1.25, 0.07).easeOut(), scaleTo(1, 0.25).timing(Easing.OUT_BACK));
    private static final Action SHAKE =
            sequence(moveToX(0.07, 0.04), moveToX(-0.07, 0.07), moveToX(0.04, 0.06), moveTo(0, 0, 0.05));
    private static final Action RIPPLE = sequence(group(scaleTo(5, 0.9).easeOut(), fadeOut(0.9)), destroy());

    private final SynapseLevel level;
    private final Session session;
    private final Flow flow;
    private final Ticker ticker = new Ticker(1 / TICK_SECONDS);
    /** All of these measure in slots. */
    private final Node scene = new Node();

    private final Node ripples = scene.add(new Node());
    private final Node hearts = scene.add(new Node());
    /** How far each node is drawn from its slot, and how large. */
    private final List<Node> poses = new ArrayList<>();

    private float sinceEdit;
    private float litSeconds;

    LiveBoard(SynapseLevel level, Session session) {
        this.level = level;
        this.session = session;
        flow = new Flow(level.start());
        level.nodes().forEach(node -> poses.add(scene.add(new Node())));
    }

    Position position() {
        return flow.position();
    }

    int tick() {
        return flow.tick();
    }

    /** Goes over to another position: nodes slide to their slots, and the ends of new links jump. */
    void show(Position next) {
        Position before = flow.position();
        flow.rewire(next);
        sinceEdit = 0;
        litSeconds = 0;
        boolean moved = false;
        for (int node = 0; node < poses.size(); node++) {
            Slot from = before.slot(node);
            Slot to = next.slot(node);
            moved |= !from.equals(to);
            if (!from.equals(to) && lively()) {
                poses.get(node).at(from.x() - to.x(), from.y() - to.y()).run("place", SLIDE);
            }
        }
        for (int link = 0; link < next.links().size(); link++) {
            if (!before.links().contains(next.links().get(link))) {
                pop(next.source(link));
                pop(next.target(link));
            }
        }
        boolean linked = next.links().size() > before.links().size();
        session.speaker().play(moved ? SynapseSounds.PLACE : linked ? SynapseSounds.LINK : SynapseSounds.UNLINK);
    }

    /** For a node that the player carried to its slot, and so need not see slide there. */
    void settle(int node) {
        poses.get(node).at(0, 0).removeAction("place");
        pop(node);
    }

    void shake(int node) {
        if (lively()) {
            poses.get(node).run("place", SHAKE);
        }
    }

    void update(float seconds) {
        scene.tick(seconds);
        sinceEdit += seconds;
        for (int due = ticker.advance(seconds); due > 0; due--) {
            step();
        }
        litSeconds = allLit() ? litSeconds + seconds : 0;
    }

    /** Present once every bulb has been seen lit for a moment. */
    Optional<Play.Outcome> outcome() {
        return litSeconds >= CELEBRATION_SECONDS && position().verdict() instanceof Verdict.Solved solved
                ? Optional.of(new Play.Win(position().solution(), solved.metrics()))
                : Optional.empty();
    }

    BoardPainter draw(Canvas canvas, BoardLayout layout) {
        Inks inks = session.preferences().colorBlind() ? Inks.COLOR_BLIND : Inks.USUAL;
        BoardPainter painter = new BoardPainter(canvas, layout, inks, poses::get, lively());
        painter.paint(flow, ticker.phase());
        float cell = layout.cell();
        for (Node ripple : ripples.children()) {
            canvas.ring(
                    layout.left() + ripple.x() * cell,
                    layout.top() + ripple.y() * cell,
                    0.3f * cell * ripple.scaleX(),
                    4,
                    Palette.fade(Palette.AMBER, ripple.alpha()));
        }
        for (Node heart : hearts.children()) {
            new Glyphs(
                            canvas,
                            inks,
                            layout.left() + heart.x() * cell,
                            layout.top() + heart.y() * cell,
                            0.11f * cell * heart.scaleX())
                    .heart(Charge.POSITIVE, Palette.fade(inks.of(Charge.POSITIVE), heart.alpha()));
        }
        return painter;
    }

    private void step() {
        boolean[] wasLit = new boolean[poses.size()];
        for (int node = 0; node < wasLit.length; node++) {
            wasLit[node] = flow.isLit(node);
        }
        boolean wasWon = allLit();
        flow.step();
        Set<NodeType> sounding = EnumSet.noneOf(NodeType.class);
        for (int link = 0; link < position().links().size(); link++) {
            for (int node : new int[] {position().source(link), position().target(link)}) {
                NodeType type = level.nodes().get(node).type();
                if (flow.fired(node) && sinceEdit < MUSIC_SECONDS && sounding.add(type)) {
                    float pan = (position().slot(node).x() + 0.5f) / level.width() - 0.5f;
                    session.speaker().play(SynapseSounds.of(type), 0.6f * (1 - sinceEdit / MUSIC_SECONDS), pan);
                }
            }
        }
        boolean won = allLit() && !wasWon;
        for (int node = 0; node < wasLit.length && lively(); node++) {
            if (flow.isLit(node) && (won || !wasLit[node])) {
                celebrate(node, won);
            }
        }
        if (won) {
            session.speaker().play(SynapseSounds.WIN);
            session.controls().rumble(0.2f, 0.6f, 0.3f);
        }
    }

    private void celebrate(int bulb, boolean won) {
        float x = position().slot(bulb).x() + 0.5f;
        float y = position().slot(bulb).y() + 0.5f;
        pop(bulb);
        ripples.add(new Node()).at(x, y).run(RIPPLE);
        for (int i = 0; won && i < 12 && hearts.children().size() < MOST_HEARTS; i++) {
            double angle = i * Math.PI / 6 + bulb;
            double reach = 1 + i % 3 * 0.35;
            Action flight = moveBy(reach * Math.cos(angle), reach * Math.sin(angle), 1.1)
                    .timing(Easing.OUT_CUBIC);
            hearts.add(new Node())
                    .at(x, y)
                    .run(sequence(group(flight, scaleTo(0.5, 1.1), fadeOut(1.1).easeIn()), destroy()));
        }
    }

    private void pop(int node) {
        if (lively()) {
            poses.get(node).run("size", POP);
        }
    }

    private boolean lively() {
        return !session.preferences().reducedMotion();
    }

    private boolean allLit() {
        for (int node = 0; node < level.nodes().size(); node++) {
            if (level.nodes().get(node).type() == NodeType.BULB && !flow.isLit(node)) {
                return false;
            }
        }
        return true;
    }
}
