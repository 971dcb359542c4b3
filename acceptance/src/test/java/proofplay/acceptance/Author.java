package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.view.Canvas;
import proofplay.view.Session;
import proofplay.view.art.Art;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.DraftStore;
import proofplay.view.drafts.Drafts;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Viewport;
import proofplay.view.editor.Button;
import proofplay.view.editor.Editor;
import proofplay.view.editor.Host;
import proofplay.view.input.Inputs;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.PointerEvent;

/** Works an editor by real input, in either front end. A twin of it in this process takes the same presses, and so knows where things are drawn. */
final class Author {
    /** A front end's real input. Places are in the canvas's units. */
    interface Hands {
        void drag(float x1, float y1, float x2, float y2) throws IOException;

        /** By their X names, such as "ctrl+z Return". */
        void keys(String names) throws IOException;

        void type(String text) throws IOException;

        /** Waits until the editor's title, or that of the dialog over it, matches. */
        void await(String title) throws IOException;
    }

    private static final AtomicInteger SERIAL = new AtomicInteger();

    final Hands hands;

    private final Editor twin;
    private final Canvas canvas;
    private Function<String, Optional<String>> question;

    /** For a blank draft. Only the browser has a button for the text. */
    @SuppressWarnings("unchecked")
    Author(Game game, Hands hands, float width, float height, boolean inBrowser) {
        this.hands = hands;
        Inputs inputs = new Inputs();
        Host host = standIn(Host.class, (method, arguments) -> {
            question = method.equals("ask") ? (Function<String, Optional<String>>) arguments[3] : question;
            return Optional.<Runnable>of(() -> {}).filter(tab -> inBrowser);
        });
        Server nobody = standIn(Server.class, (method, arguments) -> "");
        twin = new Editor(
                game,
                Draft.blank(),
                new Drafts(standIn(DraftStore.class, (method, arguments) -> null), nobody, words -> {}),
                inputs,
                Session.silent(inputs),
                host);
        canvas = standIn(Canvas.class, (method, arguments) -> switch (method) {
            case "art" -> Art.NONE;
            case "width" -> width;
            case "height" -> height;
            default -> 1f;
        });
        twin.draw(canvas);
    }

    /** Clears the start, draws a level that no other test has, and wins it. Gives what its file must then hold. */
    List<String> makeAndWin() throws IOException {
        hands.await("Editing Untitled");
        press("Clear");
        int serial = SERIAL.incrementAndGet();
        List<String> made = switch (twin.game().id()) {
            case "synapse" -> board(serial);
            case "orbit" -> map(serial);
            default -> course(serial);
        };
        hands.await("You won!");
        return made;
    }

    void press(String name) throws IOException {
        Box box = twin.buttons().stream()
                .filter(button -> button.name().equals(name))
                .map(Button::box)
                .toList()
                .getLast();
        stroke(box.centerX(), box.centerY(), box.centerX(), box.centerY());
    }

    /** In the level's units. */
    void drag(float x1, float y1, float x2, float y2) throws IOException {
        Viewport view = twin.viewport();
        stroke(view.screenX(x1), view.screenY(y1), view.screenX(x2), view.screenY(y2));
    }

    void put(String tool, float x, float y) throws IOException {
        press(tool);
        drag(x, y, x, y);
    }

    /** The level as it should now be. */
    Level level() {
        return Games.readLevel(twin.files().tree().get());
    }

    private List<String> board(int serial) throws IOException {
        set("Longest link", 100 + serial);
        put("Emitter", 0, 0);
        put("Inverter", 1, 4);
        put("Anti-bulb", 4, 4);
        press("Wall");
        drag(2, 1, 4, 1);
        drag(6, 4, 6, 4);
        hands.keys("ctrl+z");
        drag(1, 4, 0, 4);
        press("Locked link");
        drag(0, 0, 0, 4);
        hands.keys("t");
        hands.await("Testing");
        // From the first node to the second, which is then linked to the only one that it can be.
        hands.keys("Tab space Tab space");
        return List.of(
                "\"walls\":[[2,1],[3,1],[4,1]]",
                "\"links\":[[\"emitter1\",\"inverter1\"]]",
                "\"at\":[4,4],\"charge\":\"negative\"");
    }

    private List<String> map(int serial) throws IOException {
        put("Your planet", -100, 0);
        set("Satellites", 1200 + serial);
        put("A new rival's planet", 300, 0);
        drag(300, 0, 100, 0);
        set("Satellites", 0);
        hands.keys("t");
        hands.await("Testing");
        // Stop time, select all, hop to the planet on the right, send, and hurry.
        hands.keys("p e d space bracketright bracketright");
        return List.of("\"satellites\":" + (1200 + serial), "\"at\":[100,0]", "\"control\":\"normal\"");
    }

    private List<String> course(int serial) throws IOException {
        set("Finish", 300 + serial);
        press("Ground");
        drag(0, 360, 400, 360);
        put("Night thorns", 200, 340);
        put("Star", 120, 330);
        hands.keys("t");
        hands.await("Testing");
        hands.keys("space");
        return List.of(
                "\"platforms\":[{\"at\":[0,360],\"width\":400}]",
                "\"at\":[190,340],\"width\":20,\"height\":20,\"kind\":\"light\"",
                "\"kind\":\"star\"");
    }

    private void set(String name, int value) throws IOException {
        press(name);
        hands.await(name);
        hands.type(String.valueOf(value));
        hands.keys("Return");
        hands.await("Editing Untitled");
        assertThat(question.apply(String.valueOf(value))).isEmpty();
        twin.draw(canvas);
    }

    private void stroke(float x1, float y1, float x2, float y2) throws IOException {
        hands.drag(x1, y1, x2, y2);
        twin.pointer(PointerEvent.of(PointerEvent.Phase.DOWN, x1, y1));
        twin.pointer(PointerEvent.of(PointerEvent.Phase.UP, x2, y2));
        twin.draw(canvas);
    }

    private static <T> T standIn(Class<T> type, BiFunction<String, Object[], Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.apply(method.getName(), arguments)));
    }
}
