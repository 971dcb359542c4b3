package proofplay.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Objects;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;
import proofplay.api.files.GameFiles;
import proofplay.view.Palette;

/** The small screens. */
final class Menus {
    private Menus() {}

    static Table main(Shell shell) {
        Widgets widgets = shell.widgets();
        shell.title(tr("Menu"));
        Table menu = new Table();
        menu.defaults().pad(8);
        menu.add(widgets.label("♥", 96, Palette.ROSE)).row();
        menu.add(widgets.label("Proofplay", 56, Palette.TEXT)).row();
        menu.add(widgets.label(tr("Every level here can be beaten."), 18, Palette.MUTED))
                .padBottom(32)
                .row();
        menu.add(widgets.primary(tr("Browse levels"), () -> shell.go(new Place.Browser())))
                .width(300)
                .row();
        menu.add(widgets.button(tr("Quit"), Gdx.app::exit)).width(300).row();
        Label server = widgets.note(shell.api().server().toString(), Palette.MUTED);
        SavedSignIns.standard()
                .find(shell.api().server())
                .ifPresent(token -> menu.add(widgets.button(
                                tr("Sign out {0}", token.username()),
                                () -> shell.call(
                                        menu,
                                        () -> {
                                            ProofplayClient member = shell.api();
                                            SavedSignIns.standard().forget(member.server());
                                            member.signOut();
                                            return new Place.Menu();
                                        },
                                        shell::go,
                                        server::setText)))
                        .minWidth(300)
                        .row());
        menu.add(server).width(700);
        return menu;
    }

    static Table download(Shell shell, Place.Download download) {
        Widgets widgets = shell.widgets();
        Table screen = new Table();
        Label status = widgets.note(tr("Downloading…"), Palette.TEXT);
        screen.defaults().pad(8);
        screen.add(status).width(700).row();
        screen.add(widgets.button(tr("Back"), () -> shell.go(new Place.Browser())))
                .row();
        shell.call(
                screen,
                () -> {
                    int version = Objects.requireNonNullElse(
                            shell.api().level(download.id()).version(), 1);
                    byte[] file = shell.api().download(download.id(), version).getBytes(UTF_8);
                    return new Place.OnlineLevel(
                            download.id(), version, GameFiles.readLevel(file).value());
                },
                shell::go,
                failure -> {
                    status.setText(failure);
                    screen.add(widgets.primary(tr("Try again"), () -> shell.go(download)));
                });
        return screen;
    }
}
