package proofplay.view.editor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.edit.Marks;
import proofplay.view.edit.Problem;
import proofplay.view.edit.Tool;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.Pointer;
import proofplay.view.input.PointerEvent;

/** The strip that shows all of a long level, with the part that is in view. A press on it goes there. */
final class Overview {
    private static final float PAD = 5;

    private final Viewport view;
    private @Nullable Box strip;
    private boolean held;

    Overview(Viewport view) {
        this.view = view;
    }

    void hide() {
        strip = null;
    }

    void paint(Canvas canvas, Box place, Tool.Picture picture, List<Problem> problems) {
        Box box = place.grow(-PAD);
        strip = box;
        picture.paint(canvas, box);
        for (Problem problem : problems) {
            if (problem.part() != null) {
                canvas.circle(x(box, problem.part().box().centerX()), box.centerY(), 5, Palette.ALARM);
            }
        }
        float left = x(box, view.seen().x());
        Marks.frame(
                canvas,
                new Box(left, box.y() - 1, Math.max(4, x(box, view.seen().right()) - left), box.height() + 2),
                Palette.TEXT);
    }

    void pointer(PointerEvent event) {
        Box box = strip;
        if (box == null || event.phase() == PointerEvent.Phase.UP || event.phase() == PointerEvent.Phase.CANCEL) {
            held = false;
            return;
        }
        held |= event.phase() == PointerEvent.Phase.DOWN
                && event.button() == Pointer.Button.PRIMARY
                && box.grow(PAD).contains(event.x(), event.y());
        if (held) {
            view.lookAt(
                    view.limits().x()
                            + (event.x() - box.x())
                                    / box.width()
                                    * view.limits().width(),
                    view.seen().centerY());
        }
    }

    private float x(Box box, float levelX) {
        return box.x()
                + box.width()
                        * Viewport.within(
                                (levelX - view.limits().x()) / view.limits().width(), 0, 1);
    }
}
