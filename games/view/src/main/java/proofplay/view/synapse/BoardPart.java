package proofplay.view.synapse;

import static proofplay.view.Texts.tr;

import proofplay.rules.synapse.Link;
import proofplay.rules.synapse.Node;
import proofplay.rules.synapse.Slot;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.edit.Part;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Navigation.Box;

/** A piece of a board in the editor. A slot's middle is at its own coordinates. */
sealed interface BoardPart extends Part {
    record Wall(Slot at) implements BoardPart {
        @Override
        public Box box() {
            return around(at);
        }

        @Override
        public String name() {
            return tr("Wall");
        }
    }

    record Placed(Node node) implements BoardPart {
        @Override
        public Box box() {
            return around(node.at());
        }

        @Override
        public String name() {
            return Explanations.name(node.type(), node.charge()) + " “" + node.id() + "”";
        }
    }

    record Locked(Link link, Slot from, Slot to) implements BoardPart {
        private static final float HALF_WIDTH = 0.15f;

        @Override
        public Box box() {
            return new Box(
                    Math.min(from.x(), to.x()),
                    Math.min(from.y(), to.y()),
                    Math.abs(to.x() - from.x()),
                    Math.abs(to.y() - from.y()));
        }

        @Override
        public String name() {
            return tr("Locked link");
        }

        /** The stretch under a node is the node's. */
        @Override
        public float distance(float x, float y) {
            float dx = to.x() - from.x();
            float dy = to.y() - from.y();
            float length = Math.max(1, (float) Math.hypot(dx, dy));
            float along =
                    Viewport.within(((x - from.x()) * dx + (y - from.y()) * dy) / length, 0.5f, length - 0.5f) / length;
            return Math.max(0, (float) Math.hypot(from.x() + along * dx - x, from.y() + along * dy - y) - HALF_WIDTH);
        }

        @Override
        public boolean isMetBy(Box dragged) {
            return dragged.contains(box().centerX(), box().centerY());
        }

        @Override
        public boolean isLine() {
            return true;
        }

        @Override
        public void outline(Canvas canvas, Viewport view, int color) {
            float clear =
                    BoardPainter.NODE_RADIUS / Math.max(1, (float) Math.hypot(to.x() - from.x(), to.y() - from.y()));
            float dx = (to.x() - from.x()) * clear;
            float dy = (to.y() - from.y()) * clear;
            canvas.line(
                    view.screenX(from.x() + dx),
                    view.screenY(from.y() + dy),
                    view.screenX(to.x() - dx),
                    view.screenY(to.y() - dy),
                    view.scale() * 0.16f,
                    Palette.fade(color, 0.6f));
        }
    }

    private static Box around(Slot slot) {
        return new Box(slot.x() - 0.45f, slot.y() - 0.45f, 0.9f, 0.9f);
    }
}
