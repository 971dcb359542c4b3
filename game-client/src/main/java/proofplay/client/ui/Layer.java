package proofplay.client.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import proofplay.client.backend.GdxCanvas;
import proofplay.view.Palette;
import proofplay.view.actions.Node;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;
import proofplay.view.menu.PressGuard;

/** A screen, or a dialog over one: a table that fills the canvas. */
public abstract class Layer implements Navigation.Responder {
    /** For whatever its buttons and fields ask of a server. */
    public final PressGuard guard = new PressGuard();

    protected final Ui ui;
    protected final Table root = new Table();
    /** The place and opacity with which the table is drawn. It also runs the layer's timers. */
    protected final Node node = new Node();

    private List<Item> items = List.of();

    protected Layer(Ui ui) {
        this.ui = ui;
    }

    /** What the window is called while this layer is on top. */
    public abstract String title();

    /** What the back button does. */
    protected abstract void back();

    protected void update(float seconds) {}

    /** Draws what lies under the table. */
    protected abstract void background(GdxCanvas canvas);

    /** Gets a press before the menus do, while it is the top layer, and says whether it used it. */
    protected boolean pressed(Device device, Control control) {
        return false;
    }

    protected void released(Device device, Control control) {}

    /** Gets what the pointer does away from every button, while it is the top layer. */
    protected void pointer(PointerEvent event) {}

    /** Gets a shortcut, while it is the top layer. */
    protected void shortcut(Shortcut shortcut) {}

    /** Whether the focus is in use here. It is not while a game is being played. */
    protected boolean navigable() {
        return true;
    }

    /** Called once it has left the screen. */
    protected void closed() {}

    @Override
    public final List<Pressable> targets() {
        List<Pressable> targets = new ArrayList<>();
        for (Item item : arrange()) {
            if (item instanceof Pressable pressable && pressable.enabled()) {
                targets.add(pressable);
            }
        }
        return targets;
    }

    @Override
    public final boolean handle(Bind intent) {
        if (intent.equals(Navigation.BACK)) {
            back();
        }
        return intent.equals(Navigation.BACK);
    }

    /** Twice, because an item learns its size from its width, and its neighbours then move. */
    final void prepare(float animationSeconds) {
        List<Item> now = arrange();
        now.forEach(item -> item.prepare(ui));
        if (root.needsLayout()) {
            arrange().forEach(item -> item.prepare(ui));
        }
        now.forEach(item -> item.node.tick(animationSeconds));
        items.stream().filter(item -> !now.contains(item)).forEach(Item::dispose);
        items = now;
    }

    final void paint(GdxCanvas canvas) {
        background(canvas);
        canvas.opacity(node.alpha());
        walk(root, 0, -node.y(), (actor, box) -> {
            if (actor instanceof Panel panel) {
                canvas.rect(
                        box.x() - 1,
                        box.y() - 1,
                        box.width() + 2,
                        box.height() + 2,
                        19,
                        Palette.fade(Palette.RAISED, 0.8f));
                canvas.rect(box.x(), box.y(), box.width(), box.height(), 18, panel.color);
            } else if (actor instanceof Item item) {
                item.place(box);
                item.paint(canvas, ui);
            }
        });
        canvas.opacity(1);
    }

    final void dispose() {
        items.forEach(Item::dispose);
        node.destroy();
        closed();
    }

    private List<Item> arrange() {
        root.setSize(ui.canvas().width(), ui.canvas().height());
        root.validate();
        List<Item> found = new ArrayList<>();
        walk(root, 0, 0, (actor, box) -> {
            if (actor instanceof Item item) {
                item.place(box);
                found.add(item);
            }
        });
        return found;
    }

    /** scene2d measures upward from the bottom, and the canvas downward from the top. */
    private void walk(Actor actor, float left, float bottom, BiConsumer<Actor, Box> visit) {
        if (!actor.isVisible()) {
            return;
        }
        float x = left + actor.getX();
        float y = bottom + actor.getY();
        visit.accept(actor, new Box(x, root.getHeight() - y - actor.getHeight(), actor.getWidth(), actor.getHeight()));
        if (actor instanceof Group group) {
            for (int i = 0; i < group.getChildren().size; i++) {
                walk(group.getChild(i), x, y, visit);
            }
        }
    }
}
