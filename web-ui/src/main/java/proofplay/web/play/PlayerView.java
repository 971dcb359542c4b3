package proofplay.web.play;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.function.Consumer;
import proofplay.api.Json;
import proofplay.api.wire.RunSummary;
import proofplay.rules.Games;
import proofplay.rules.Level;

/** The player within a page. It starts when it is added, and stops when it is removed. */
@Tag("proofplay-player")
public final class PlayerView extends Component {
    private PlayerView(String place, String name, String value) {
        getElement().setAttribute("place", place).setAttribute(name, value);
    }

    public static PlayerView playing(String id, int version) {
        return inline(id, "version", String.valueOf(version));
    }

    public static PlayerView watching(RunSummary run) {
        return inline(run.level(), "watch", run.id());
    }

    /** Plays a level that is not published, and hands over each win's solution as JSON. */
    public static PlayerView trying(Level level, Consumer<String> won) {
        PlayerView view = new PlayerView("trial", "file", Json.write(Games.toTree(level)));
        view.getElement()
                .addEventListener(
                        "win",
                        win -> won.accept(
                                win.getEventData().path("event.detail").asString("")))
                .addEventData("event.detail");
        return view;
    }

    private static PlayerView inline(String id, String name, String value) {
        PlayerView view = new PlayerView("inline", name, value);
        view.getElement().setAttribute("level", id);
        return view;
    }
}
