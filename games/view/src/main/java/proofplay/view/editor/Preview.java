package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.function.Consumer;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.Preferences;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Drafts;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Navigation.Box;

/** A draft's game and picture, for a list. */
public final class Preview {
    private final Work work;

    private Preview(Work work) {
        this.work = work;
    }

    /** Nothing comes of a draft that cannot be fetched. */
    public static void load(Drafts drafts, Draft listed, Consumer<Preview> done) {
        Server.Failed unseen = (status, why) -> {};
        drafts.open(
                listed,
                draft -> drafts.server()
                        .read(
                                draft.contents(),
                                reading -> done.accept(
                                        new Preview(Work.start(Games.all().get(0), Preferences.DEFAULT)
                                                .typed(draft.contents().level(), "")
                                                .read(reading, Preferences.DEFAULT))),
                                unseen),
                unseen);
    }

    public Game game() {
        return work.game();
    }

    public void paint(Canvas canvas) {
        if (work.state() != Work.State.DRAWN) {
            canvas.rect(0, 0, canvas.width(), canvas.height(), 0, Palette.NIGHT);
            Buttons.caption(
                    canvas,
                    tr("Its text has an error."),
                    new Box(0, 0, canvas.width(), canvas.height()).grow(-8),
                    16,
                    Canvas.Align.CENTER,
                    Palette.ALARM);
            return;
        }
        Viewport view = new Viewport();
        view.frame(new Box(0, 0, canvas.width(), canvas.height()), work.bench().framing(work.sketch()));
        work.bench().paint(canvas, view, work.sketch(), null);
    }
}
