package proofplay.client.ui;

import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import proofplay.client.backend.GdxCanvas;
import proofplay.view.actions.Node;
import proofplay.view.input.Navigation.Box;

/** Something in a table that draws itself. */
public abstract class Item extends Widget {
    /** What the item's animations change. It is ticked while the item is on screen. */
    protected final Node node = new Node();

    private Box box = new Box(0, 0, 0, 0);

    /** Where it was last laid out on the canvas. */
    public Box box() {
        return box;
    }

    void place(Box where) {
        box = where;
    }

    /** Called each frame before anything is drawn. */
    protected void prepare(Ui ui) {}

    protected abstract void paint(GdxCanvas canvas, Ui ui);

    /** Called once the item has left the screen. */
    protected void dispose() {}
}
