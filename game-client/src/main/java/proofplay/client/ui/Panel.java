package proofplay.client.ui;

import com.badlogic.gdx.scenes.scene2d.ui.Table;

/** A table on a rounded plate. */
public final class Panel extends Table {
    final int color;

    public Panel(int plate, float padding) {
        color = plate;
        pad(padding);
    }
}
