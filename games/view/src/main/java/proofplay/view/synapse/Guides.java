package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import java.util.List;
import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Position;
import proofplay.rules.synapse.Ruling;
import proofplay.rules.synapse.Slot;
import proofplay.rules.synapse.Violation;
import proofplay.view.Palette;
import proofplay.view.edit.Marks;
import proofplay.view.input.Bind;
import proofplay.view.input.Controls;

/** Draws over the board what the player's hand is on, and what it would do there. */
record Guides(BoardPainter painter, Editing editing, Hand hand, Controls controls) {
    /** Returns the prompt. {@code partners} are the slots of the nodes that the carried one can link to. */
    String carrying(int node, List<Slot> partners) {
        Position position = editing.position();
        Node carried = position.level().nodes().get(node);
        BoardLayout layout = painter.layout();
        Slot from = position.slot(node);
        Slot slot = hand.slot();
        partners.forEach(partner -> painter.mark(partner, Palette.fade(Palette.TEXT, 0.5f)));
        painter.mark(from, Palette.AMBER);
        if (slot.equals(from)) {
            return tr("Take it to another node to link them, or to a free slot to move it.");
        }
        Ruling ruling = editing.drop(node, slot);
        boolean underWay = carried.fixed() && editing.nodeAt(slot) < 0;
        int color = ruling instanceof Violation && !underWay ? Palette.ALARM : Palette.TEXT;
        if (!editing.isMove(node, slot) || carried.fixed()) {
            painter.canvas()
                    .line(
                            layout.x(from),
                            layout.y(from),
                            hand.x(layout),
                            hand.y(layout),
                            layout.cell() * 0.04f,
                            Palette.fade(color, 0.8f));
        } else {
            painter.mark(slot, color);
            painter.glyphs(hand.x(layout), hand.y(layout), BoardPainter.NODE_RADIUS)
                    .node(carried, false);
        }
        if (ruling instanceof Violation violation) {
            return underWay
                    ? tr("Take it to another node to link them.")
                    : Explanations.why(violation.reason(), position.level());
        }
        return editing.isMove(node, slot)
                ? tr("Move it here.")
                : editing.isLinked(node, slot) ? tr("Remove this link.") : tr("Link them.");
    }

    /** Returns the prompt. {@code node} is the one in hand, or -1. */
    String swapping(int node) {
        if (node >= 0) {
            painter.mark(editing.position().slot(node), Palette.AMBER);
            painter.glyphs(hand.x(painter.layout()), hand.y(painter.layout()), BoardPainter.NODE_RADIUS)
                    .node(editing.position().level().nodes().get(node), false);
        }
        return tr("Take a node to another, and they change places.");
    }

    /** Returns the prompt. */
    String hovering() {
        Position position = editing.position();
        int link = hand.link(position);
        if (link >= 0) {
            painter.line(
                    position.slot(position.source(link)),
                    position.slot(position.target(link)),
                    0.13f,
                    Palette.fade(Palette.TEXT, 0.25f));
            if (position.isLocked(link)) {
                return tr("That link is locked.");
            }
            // TRANSLATORS: {0} is a key or a gamepad button.
            return hand.isCursor()
                    ? tr("Press {0} to remove this link.", controls.label(SynapseBinds.UNLINK))
                    : controls.touches() ? tr("Tap a link to remove it.") : tr("Click to remove this link.");
        }
        int node = editing.nodeAt(hand.slot());
        if (node >= 0) {
            painter.mark(position.slot(node), Palette.fade(Palette.TEXT, hand.isCursor() ? 0 : 0.5f));
            return Explanations.about(position.level().nodes().get(node));
        }
        return hand.isCursor()
                ? tr("Go to a node and press {0} to pick it up.", controls.label(SynapseBinds.GRAB))
                : tr("Drag a node onto another to link them, or onto a free slot to move it.");
    }

    /** A reminder of the controls, for the device in use. */
    String legend(boolean crowded) {
        if (!hand.isCursor() || controls.touches()) {
            return !crowded ? "" : controls.touches() ? tr("Pinch to zoom.") : tr("Wheel: zoom. Drag the board: pan.");
        }
        StringBuilder legend = new StringBuilder();
        for (Bind bind :
                List.of(SynapseBinds.GRAB, SynapseBinds.UNLINK, crowded ? SynapseBinds.ZOOM_IN : SynapseBinds.NEXT)) {
            legend.append("    [").append(controls.label(bind)).append("] ").append(tr(bind.name()));
        }
        return legend.toString();
    }

    void cursor() {
        BoardLayout layout = painter.layout();
        Marks.corners(
                painter.canvas(),
                hand.x(layout),
                hand.y(layout),
                layout.cell() * 0.47f,
                Math.max(2, layout.cell() * 0.035f),
                Palette.AMBER);
    }

    void violation(Violation violation, float opacity) {
        Position position = editing.position();
        int color = Palette.fade(Palette.ALARM, opacity);
        violation.slots().forEach(slot -> painter.mark(slot, color));
        for (Link link : violation.links()) {
            painter.line(
                    position.slot(position.level().indexOf(link.source())),
                    position.slot(position.level().indexOf(link.target())),
                    0.05f,
                    color);
        }
    }

    void suggestion(Suggestion step, float opacity) {
        int color = Palette.fade(Palette.AMBER, opacity);
        step.arrows().forEach((from, to) -> arrow(from, to, color));
    }

    /** Shows where the nodes of waiting moves are to go. */
    void waiting() {
        editing.waiting().forEach((node, slot) -> arrow(editing.position().slot(node), slot, Palette.MUTED));
    }

    private void arrow(Slot from, Slot to, int color) {
        painter.mark(from, color);
        painter.mark(to, color);
        painter.line(from, to, 0.03f, Palette.fade(color, 0.6f));
        painter.arrow(from, to, 0.14f, color);
    }
}
