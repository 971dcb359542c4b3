package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.List;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.ui.Button;
import proofplay.client.ui.Text;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.input.PointerEvent;

/** A banner that leaves the scene in view, and is one press or click from another try. */
final class LossDialog extends EndDialog {
    LossDialog(PlayScreen screen, Result result, Play.Loss loss) {
        super(screen, 580, 0);
        title = result.standing() == Result.Standing.SHARED ? tr("Play again") : tr("Try again");
        root.top().padTop(Play.TOP_BAR + 84);
        line(new Text(loss.message(), 26, Palette.TEXT).centered().lines(2));
        boolean record = result.keep(shell.profile);
        String best = record
                ? tr("New best!")
                : result.key()
                        .flatMap(shell.progress()::best)
                        .map(kept -> tr("Your best: {0}", Words.of(result.game(), kept.metrics())))
                        .orElse("");
        if (!loss.metrics().isEmpty()) {
            line(new Text(Words.of(result.game(), loss.metrics()), 18, Palette.TEXT).centered());
        }
        if (!best.isEmpty()) {
            line(new Text(best, 16, Palette.AMBER).centered());
        }
        choices(List.of(new Button(title, this::restart)));
    }

    @Override
    protected void back() {
        shell.back();
    }

    @Override
    protected void background(GdxCanvas canvas) {}

    @Override
    protected void pointer(PointerEvent event) {
        if (event.phase() == PointerEvent.Phase.DOWN) {
            restart();
        }
    }
}
