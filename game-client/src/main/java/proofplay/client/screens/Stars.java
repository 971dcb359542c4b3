package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.stream.IntStream;
import proofplay.client.store.Download;
import proofplay.client.store.Parcel;
import proofplay.client.store.Site;
import proofplay.client.ui.Button;
import proofplay.view.Palette;

/** Five stars to rate a level with. The rating goes through the outbox, so it works offline. */
final class Stars {
    private final Shell shell;
    private final Download level;
    private final List<Button> buttons;

    Stars(Shell shell, Download level, int given) {
        this.shell = shell;
        this.level = level;
        buttons = IntStream.rangeClosed(1, 5)
                .mapToObj(stars -> new Button("", () -> rate(stars)))
                .toList();
        light(given);
    }

    /** Nobody rates their own level. */
    static boolean allowed(Shell shell, Download level) {
        return shell.site().player().filter(level.author()::equalsIgnoreCase).isEmpty();
    }

    Table row() {
        Table row = new Table();
        buttons.forEach(button -> row.add(button).size(44, 40).pad(3));
        return row;
    }

    private void rate(int stars) {
        light(stars);
        Site site = shell.site();
        Parcel rating = new Parcel.Rating(site.player().orElse(""), level.title(), level.id(), stars);
        shell.profile.jobs().save(() -> site.outbox().put(rating), shell::sendWaiting);
        if (rating.player().isEmpty()) {
            shell.ui.toast(tr("Your rating is kept until you sign in."));
        }
    }

    private void light(int stars) {
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i)
                    .colors(i < stars ? Palette.AMBER : Palette.RAISED, i < stars ? Palette.NIGHT : Palette.AMBER)
                    .set(i < stars ? "★" : "☆");
        }
    }
}
