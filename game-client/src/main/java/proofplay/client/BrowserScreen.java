package proofplay.client;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Scaling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.view.Palette;

/** The site's levels, a page of cards at a time. */
final class BrowserScreen extends Table {
    private static final int COLUMNS = 4;
    private static final int ROWS = 3;

    private final Shell shell;
    private final Widgets widgets;
    private final TextField search;
    private final Table holder = new Table();
    private final Table pager = new Table();

    BrowserScreen(Shell shell) {
        this.shell = shell;
        widgets = shell.widgets();
        search = widgets.field(tr("Search levels"));
        Widgets.onChange(search, () -> load(List.of("")));
        pad(12).defaults().pad(4);
        add(widgets.button(tr("Menu"), () -> shell.go(new Place.Menu())));
        add(search).growX();
        add(pager).row();
        add(holder).colspan(3).grow();
        load(List.of(""));
    }

    /** Shows the page at the last of the cursors that led here. An answer for a page since left is dropped. */
    private void load(List<String> trail) {
        Table cards = new Table();
        holder.clearChildren();
        holder.add(cards).grow();
        pager.clearChildren();
        LevelQuery query =
                LevelQuery.ALL.search(search.getText()).limit(ROWS * COLUMNS).cursor(trail.getLast());
        shell.call(cards, () -> shell.api().levels(query), page -> show(cards, page, trail), failure -> {
            cards.add(widgets.note(failure, Palette.ALARM)).width(700).pad(12).row();
            cards.add(widgets.primary(tr("Try again"), () -> load(trail)));
        });
    }

    private void show(Table cards, Page<LevelSummary> page, List<String> trail) {
        if (page.items().isEmpty()) {
            cards.add(widgets.label(tr("No level matches."), 20, Palette.MUTED));
        }
        for (int i = 0; i < ROWS * COLUMNS && !page.items().isEmpty(); i++) {
            cards.add(i < page.items().size() ? card(page.items().get(i)) : null)
                    .uniform()
                    .grow()
                    .minSize(0)
                    .prefSize(0)
                    .pad(6);
            if (i % COLUMNS == COLUMNS - 1) {
                cards.row();
            }
        }
        List<String> onward = new ArrayList<>(trail);
        onward.add(Objects.toString(page.next(), ""));
        Button previous = widgets.button(tr("Previous"), () -> load(trail.subList(0, trail.size() - 1)));
        Button next = widgets.button(tr("Next"), () -> load(onward));
        previous.setDisabled(trail.size() == 1);
        next.setDisabled(page.next() == null);
        pager.add(previous).padRight(8);
        pager.add(next);
        shell.title(tr("Levels"));
    }

    private Button card(LevelSummary level) {
        Button card = new Button(widgets.plate(Palette.PANEL, 6));
        card.getStyle().over = widgets.plate(Palette.RAISED, 6);
        Thumbnail picture = new Thumbnail();
        Label title = widgets.label(level.title(), 18, Palette.TEXT);
        Double average = level.rating().average();
        Label byline = widgets.label(
                level.author() + (average == null ? "" : String.format(Locale.ROOT, "  ★ %.1f", average)),
                15,
                Palette.MUTED);
        card.add(picture).grow().minSize(0).row();
        for (Label line : List.of(title, byline)) {
            line.setEllipsis(true);
            card.add(line).growX().minWidth(0).pad(2, 6, 0, 6).row();
        }
        Widgets.onChange(card, () -> shell.go(new Place.Download(level.id())));
        shell.call(
                picture,
                () -> shell.api().thumbnail(level.id(), Objects.requireNonNull(level.version())),
                picture::show,
                byline::setText);
        return card;
    }

    /** Frees its texture when it leaves the screen. */
    private static final class Thumbnail extends Image {
        private @Nullable Texture texture;

        void show(byte[] png) {
            Pixmap pixels = new Pixmap(png, 0, png.length);
            texture = new Texture(pixels, true);
            pixels.dispose();
            texture.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
            setScaling(Scaling.fit);
            setDrawable(new TextureRegionDrawable(texture));
        }

        @Override
        protected void setStage(@Nullable Stage stage) {
            super.setStage(stage);
            if (stage == null && texture != null) {
                texture.dispose();
            }
        }
    }
}
