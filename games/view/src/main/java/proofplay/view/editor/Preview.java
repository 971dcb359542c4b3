package proofplay.view.editor;

import java.util.function.Consumer;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.Canvas;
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

    /** Nothing comes of a draft that cannot be fetched or drawn. */
    public static void load(Drafts drafts, Draft listed, Consumer<Preview> done) {
        Server.Failed unseen = (status, why) -> {};
        drafts.open(
                listed,
                draft -> drafts.server()
                        .read(
                                draft.contents(),
                                reading -> {
                                    Work read = Work.start(Games.all().get(0), Preferences.DEFAULT)
                                            .read(reading, Preferences.DEFAULT);
                                    if (read.state() == Work.State.DRAWN) {
                                        done.accept(new Preview(read));
                                    }
                                },
                                unseen),
                unseen);
    }

    public Game game() {
        return work.game();
    }

    public void paint(Canvas canvas) {
        Viewport view = new Viewport();
        view.frame(new Box(0, 0, canvas.width(), canvas.height()), work.bench().framing(work.sketch()));
        work.bench().paint(canvas, view, work.sketch(), null);
    }
}
