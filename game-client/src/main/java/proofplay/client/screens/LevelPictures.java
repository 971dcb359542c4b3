package proofplay.client.screens;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import proofplay.client.ui.Picture;
import proofplay.rules.Game;
import proofplay.rules.packaged.OutsideGame;
import proofplay.view.Canvas;

/** Draws one screen's small pictures of levels, those of an outside game in its package's art. */
final class LevelPictures {
    private final Shell shell;

    /** By the package's hash. */
    private final Map<String, LevelArt> loaded = new HashMap<>();

    LevelPictures(Shell shell) {
        this.shell = shell;
    }

    void show(Picture picture, Game game, Consumer<Canvas> painter) {
        picture.show(painter);
        if (game instanceof OutsideGame outside) {
            LevelArt art = loaded.computeIfAbsent(outside.hash(), hash -> new LevelArt(shell, game, null));
            art.whenLoaded(() -> picture.show(canvas -> art.dress(shell.ui.canvas(), painter)));
        }
    }

    void close() {
        loaded.values().forEach(LevelArt::close);
    }
}
