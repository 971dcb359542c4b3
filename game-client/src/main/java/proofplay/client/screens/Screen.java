package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.IntConsumer;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.ui.Button;
import proofplay.client.ui.Layer;
import proofplay.client.ui.Text;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Navigation;

/** A menu page on the night sky, with the prompts of the device in use along its foot. */
abstract class Screen extends Layer {
    static final int COLUMNS = 4;
    static final int CARDS = 12;

    final Shell shell;
    final LevelPictures pictures;
    /** The same size in every window, which only adds sky around it. */
    final Table page = new Table();

    Screen(Shell shell) {
        super(shell.ui);
        this.shell = shell;
        pictures = new LevelPictures(shell);
        root.add(page).size(GdxCanvas.WIDTH - 48, GdxCanvas.HEIGHT - 52).padBottom(20);
    }

    /** Adds the top row, with a way back and a heading, and returns it for more to be added. */
    final Table header(Text heading) {
        Table header = new Table();
        header.add(new Button("‹ " + tr("Back"), this::back)).pad(0, 5, 0, 0);
        header.add(heading).growX().padLeft(18);
        header.defaults().pad(0, 3, 0, 5);
        page.add(header).growX().padBottom(8).row();
        return header;
    }

    /** Lays out up to {@link #CARDS} cards in equal cells. */
    static void grid(Table holder, List<? extends Actor> cards) {
        holder.clearChildren();
        for (int i = 0; i < CARDS; i++) {
            holder.add(i < cards.size() ? cards.get(i) : null)
                    .uniform()
                    .grow()
                    .minSize(0)
                    .prefSize(0)
                    .pad(5);
            if (i % COLUMNS == COLUMNS - 1) {
                holder.row();
            }
        }
    }

    /** Fills a holder with buttons to the page before and after. Pages count from 0. */
    static void pager(Table holder, int page, boolean more, IntConsumer turn) {
        holder.clearChildren();
        if (page > 0 || more) {
            holder.add(new Button("◂", () -> turn.accept(page - 1)).onlyIf(page > 0));
            holder.add(new Text(String.valueOf(page + 1), 17, Palette.MUTED).centered())
                    .width(40);
            holder.add(new Button("▸", () -> turn.accept(page + 1)).onlyIf(more));
        }
    }

    @Override
    protected void back() {
        shell.back();
    }

    @Override
    protected void closed() {
        pictures.close();
    }

    @Override
    protected void background(GdxCanvas canvas) {
        shell.backdrop.paint(canvas);
        Controls controls = ui.controls();
        if (controls.kind() != Device.Kind.POINTER) {
            String prompts = "[" + controls.label(Navigation.CONFIRM) + "] " + tr("Choose") + "      ["
                    + controls.label(Navigation.BACK) + "] " + tr("Back");
            canvas.text(prompts, canvas.width() / 2, canvas.height() - 18, 14, Canvas.Align.CENTER, Palette.MUTED);
        }
    }
}
