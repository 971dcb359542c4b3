package proofplay.client.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.Supplier;

/** A row of equally wide items. If there are more than fit, arrows at its ends turn through them, and go round. */
public final class PagedRow extends Table {
    private static final float GAP = 4;

    private final List<? extends Supplier<? extends Actor>> items;
    private final int columns;
    private final int pages;
    private final Table shown = new Table();
    private int page;

    /** An item is made each time that it comes into view. {@code most} is how many fit. */
    public PagedRow(List<? extends Supplier<? extends Actor>> items, int most) {
        this.items = items;
        boolean paged = items.size() > most;
        // The arrows take the room of one item.
        columns = paged ? most - 1 : items.size();
        pages = paged ? Math.ceilDiv(items.size(), columns) : 1;
        if (paged) {
            add(new Button("◂", () -> turn(-1))).pad(0, GAP, 0, GAP);
        }
        add(shown).grow();
        if (paged) {
            add(new Button("▸", () -> turn(1))).pad(0, GAP, 0, GAP);
        }
        turn(0);
    }

    private void turn(int by) {
        page = Math.floorMod(page + by, pages);
        shown.clearChildren();
        for (int i = page * columns; i < (page + 1) * columns; i++) {
            shown.add(i < items.size() ? items.get(i).get() : null)
                    .grow()
                    .uniformX()
                    .minWidth(0)
                    .prefWidth(0)
                    .pad(0, GAP, 0, GAP);
        }
    }
}
