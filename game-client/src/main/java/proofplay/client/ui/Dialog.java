package proofplay.client.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import proofplay.client.backend.GdxCanvas;
import proofplay.view.Palette;

/** A panel in the middle of a dimmed screen, filled from the top down. */
public class Dialog extends Layer {
    protected final Panel panel = new Panel(0xff191639, 22);
    protected String title;

    public Dialog(Ui ui, String title, float width) {
        this(ui, width);
        this.title = title;
        line(new Text(title, 26, Palette.TEXT).centered().lines(2)).padBottom(10);
    }

    /** One with no heading. */
    protected Dialog(Ui ui, float width) {
        super(ui);
        title = "";
        root.add(panel).width(width);
    }

    public final Cell<Actor> line(Actor actor) {
        Cell<Actor> cell = panel.add(actor).growX().pad(4);
        panel.row();
        return cell;
    }

    public final Text say(String words) {
        Text text = new Text(words, 17, Palette.MUTED).centered().lines(5);
        line(text).padBottom(8);
        return text;
    }

    /** A row of equally wide buttons. */
    public final void buttons(Button... buttons) {
        line(row(buttons)).pad(6, 0, 0, 0);
    }

    public static Table row(Actor... actors) {
        Table row = new Table();
        for (Actor actor : actors) {
            row.add(actor).growX().uniformX().prefWidth(0).pad(0, 4, 0, 4);
        }
        return row;
    }

    /** A button that closes the dialog before it acts. */
    public final Button closing(String caption, Runnable action) {
        return new Button(caption, () -> {
            close();
            action.run();
        });
    }

    public final void close() {
        ui.close(this);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    protected void back() {
        close();
    }

    @Override
    protected void background(GdxCanvas canvas) {
        int shade = Palette.fade(0xff080716, 0.66f * node.alpha());
        canvas.gradient(0, 0, canvas.width(), canvas.height(), shade, shade);
    }
}
