package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.store.Download;
import proofplay.client.store.Site;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Field;
import proofplay.client.ui.Layer;
import proofplay.client.ui.Text;
import proofplay.rules.Game;
import proofplay.view.Palette;
import proofplay.view.drafts.Draft;
import proofplay.view.editor.Editor;
import proofplay.view.editor.Host;
import proofplay.view.editor.Publication;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;
import proofplay.view.menu.Menu;

/** The editor, with the dialogs that it needs. */
final class EditorScreen extends Layer implements Host {
    private final Shell shell;
    private final Editor editor;
    private @Nullable LevelArt art;

    EditorScreen(Shell shell, Game game, Draft draft) {
        super(shell.ui);
        this.shell = shell;
        editor = new Editor(game, draft, shell.drafts(), ui.inputs(), shell.session(List.of(ui.controls())), this);
        shell.onInterruption(editor::interrupt);
        if (draft.origin().updates().isEmpty()) {
            art = new LevelArt(shell, game, null);
        } else {
            Site site = shell.site();
            shell.call(
                    this,
                    () -> {
                        Download download = site.downloads()
                                .fetch(
                                        site.api(),
                                        site.api().level(draft.origin().updates()));
                        return new Source.Online(download, site.level(download));
                    },
                    source -> art = new LevelArt(shell, game, source),
                    failure -> {});
        }
    }

    @Override
    public String title() {
        return editor.title();
    }

    @Override
    public void showMenu(Menu menu) {
        ui.open(new MenuDialog(ui, menu, choice -> {
            switch (choice) {
                case CONTROLS -> ui.open(new SettingsScreen(shell, editor::showMenu).controlsOf(tr("Editor")));
                case SETTINGS -> ui.open(new SettingsScreen(shell, editor::showMenu));
                case DRAFTS -> editor.autosave().flush(this::leave);
                default -> {}
            }
        }));
    }

    @Override
    public void ask(String name, String text, int longest, Function<String, Optional<String>> take) {
        Dialog dialog = new Dialog(ui, name, 620);
        Field field = new Field(ui, name, text).limit(longest).selected();
        Text fault = new Text("", 16, Palette.ALARM).centered().lines(3);
        Runnable submit = () -> take.apply(field.text()).ifPresentOrElse(fault::set, dialog::close);
        dialog.line(field.onEnter(submit));
        dialog.line(fault);
        dialog.buttons(
                new Button(tr("Done"), submit).colors(Palette.ROSE, Palette.NIGHT),
                new Button(tr("Cancel"), dialog::close));
        ui.open(dialog);
    }

    @Override
    public void showPublication(Publication publication) {
        ui.open(new PublishDialog(shell, publication));
    }

    @Override
    public void signIn(Runnable then) {
        shell.asMember(then);
    }

    @Override
    protected void back() {
        editor.showMenu();
    }

    @Override
    protected boolean navigable() {
        return false;
    }

    @Override
    protected void update(float seconds) {
        if (ui.top().equals(this)) {
            editor.update(seconds);
        } else {
            editor.autosave().update(seconds);
        }
    }

    @Override
    protected void background(GdxCanvas canvas) {
        if (art == null) {
            editor.draw(canvas);
        } else {
            art.paint(canvas, editor::draw);
        }
    }

    @Override
    protected boolean pressed(Device device, Control control) {
        editor.pressed(device, control);
        return true;
    }

    @Override
    protected void released(Device device, Control control) {
        editor.released(device, control);
    }

    @Override
    protected void pointer(PointerEvent event) {
        editor.pointer(event);
    }

    @Override
    protected void shortcut(Shortcut shortcut) {
        editor.shortcut(shortcut);
    }

    @Override
    protected void closed() {
        if (art != null) {
            art.close();
        }
    }

    /** Work that is kept nowhere holds the author here, with the reason. */
    private void leave() {
        if (editor.autosave().isAtRisk()) {
            ui.toast(editor.autosave().status());
        } else if (ui.isOpen(this)) {
            shell.replace(new Place.Drafts());
        }
    }
}
