package proofplay.client.screens;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.Shelves;
import proofplay.api.wire.community.LevelCollection;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Field;
import proofplay.client.ui.Text;
import proofplay.view.Palette;
import proofplay.view.menu.Figures;

/** The player's collections: to open one, or to put a level in and take it out. */
final class CollectionsDialog extends Dialog {
    private static final int ROWS = 6;

    private final Shell shell;
    private final @Nullable String level;
    private final Consumer<String> chosen;
    private final Table rows = new Table();
    private final Table pager = new Table();
    private final Text status =
            new Text(tr("Loading…"), 16, Palette.MUTED).centered().lines(3);
    private String creation = UUID.randomUUID().toString();
    private int page;

    private CollectionsDialog(Shell shell, @Nullable String level, Consumer<String> chosen) {
        super(shell.ui, tr("Collections"), 560);
        this.shell = shell;
        this.level = level;
        this.chosen = chosen;
        line(rows);
        line(pager);
        if (level != null) {
            Field name = new Field(ui, tr("Name a new collection"), "");
            line(name.onEnter(() -> create(name, level)));
        }
        line(status);
        buttons(new Button(tr("Close"), this::close));
        shell.call(this, this::load, this::show, this::complain);
    }

    /** Gives the id of the collection that the player picks. */
    static CollectionsDialog choosing(Shell shell, Consumer<String> chosen) {
        return new CollectionsDialog(shell, null, chosen);
    }

    static CollectionsDialog holding(Shell shell, String level) {
        return new CollectionsDialog(shell, level, id -> {});
    }

    /** Trying again after a lost answer sends the same key, and so makes no second collection. */
    private void create(Field name, String first) {
        LevelCollection.Edit wanted = new LevelCollection.Edit(name.text(), null, null);
        Shelves once = shell.site().api().withIdempotencyKey(creation).collections();
        change(shelves -> shelves.hold(once.create(wanted).id(), first, true), () -> {
            name.clearText();
            creation = UUID.randomUUID().toString();
        });
    }

    private void change(Consumer<Shelves> edit, Runnable done) {
        shell.submit(
                this,
                () -> {
                    edit.accept(shell.site().api().collections());
                    return load();
                },
                all -> {
                    done.run();
                    show(all);
                },
                this::complain);
    }

    private List<LevelCollection> load() {
        return shell.site().api().collections().mine(level).items();
    }

    private void complain(String failure) {
        status.set(failure, Palette.ALARM);
    }

    private void show(List<LevelCollection> all) {
        status.set("");
        rows.clearChildren();
        all.stream()
                .skip((long) page * ROWS)
                .limit(ROWS)
                .forEach(each ->
                        rows.add(row(each)).growX().prefWidth(0).padBottom(6).row());
        Screen.pager(pager, page, all.size() > (page + 1) * ROWS, to -> {
            page = to;
            show(all);
        });
    }

    private Button row(LevelCollection collection) {
        String builtIn = collection.builtIn();
        String name = builtIn == null
                ? collection.title()
                : builtIn.equals(LevelCollection.PLAY_LATER) ? tr("Play later") : tr("Favourites");
        String caption = Figures.join(name, trn("{0} level", "{0} levels", collection.size()));
        String held = level;
        if (held == null) {
            return closing(
                    caption,
                    () -> chosen.accept(
                            LevelCollection.PLAY_LATER.equals(builtIn) ? LevelCollection.PLAY_LATER : collection.id()));
        }
        return new Button(
                (collection.holds() ? "☑ " : "☐ ") + caption,
                () -> change(shelves -> shelves.hold(collection.id(), held, !collection.holds()), () -> {}));
    }
}
