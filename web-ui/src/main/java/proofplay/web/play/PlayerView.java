package proofplay.web.play;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.function.Consumer;
import proofplay.api.Json;
import proofplay.rules.Games;
import proofplay.rules.Level;

/** Plays a level that is not published. It starts when it is added, and stops when it is removed. */
@Tag("proofplay-player")
public final class PlayerView extends Component {
    /** Each win's solution is handed over as JSON. */
    public PlayerView(Level level, Consumer<String> won) {
        getElement().setAttribute("place", "trial").setAttribute("file", Json.write(Games.toTree(level)));
        getElement()
                .addEventListener(
                        "win",
                        win -> won.accept(
                                win.getEventData().path("event.detail").asString("")))
                .addEventData("event.detail");
    }
}
