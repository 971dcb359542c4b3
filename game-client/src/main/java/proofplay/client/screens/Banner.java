package proofplay.client.screens;

import proofplay.client.backend.GdxCanvas;
import proofplay.client.ui.Text;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.input.PointerEvent;
import proofplay.view.menu.Ending;

/** The end of a loss or a replay. It leaves the scene in view, and is one press from another go. */
final class Banner extends EndDialog {
    /** {@code best} is what to say of the player's best, and may be empty. */
    Banner(GameScreen screen, Ending ending, String best) {
        super(screen, ending, 0);
        title = screen.round.isWatched()
                ? ending.heading()
                : ending.choices().getFirst().label();
        root.top().padTop(Play.TOP_BAR + 84);
        line(new Text(ending.heading(), 26, Palette.TEXT).centered().lines(2));
        if (!ending.figures().isEmpty()) {
            line(new Text(ending.figures(), 18, Palette.TEXT).centered());
        }
        if (!best.isEmpty()) {
            line(new Text(best, 16, Palette.AMBER).centered());
        }
        choices();
    }

    @Override
    protected void back() {
        shell.back();
    }

    @Override
    protected void background(GdxCanvas canvas) {}

    @Override
    protected void pointer(PointerEvent event) {
        if (event.phase() == PointerEvent.Phase.DOWN && screen.round.retriesAtAnyPress()) {
            restart();
        }
    }
}
