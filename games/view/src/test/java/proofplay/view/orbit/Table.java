package proofplay.view.orbit;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import proofplay.rules.Level;
import proofplay.rules.orbit.Match;
import proofplay.view.Canvas;
import proofplay.view.Driver;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.art.Art;
import proofplay.view.input.Controls;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.PointerEvent.Phase;
import proofplay.view.sound.Sound;

/** A match behind real devices and a driver, on a canvas that keeps only its text. */
final class Table {
    final Inputs inputs;
    final OrbitPlay play;
    final Driver driver;
    final List<Sound> heard = new ArrayList<>();

    Table(Level level) {
        this(level, new Inputs());
    }

    Table(Level level, Inputs inputs, Controls... players) {
        this.inputs = inputs;
        Session session = new Session(
                players.length == 0 ? List.of(Controls.all(inputs)) : List.of(players),
                (sound, volume, pan) -> heard.add(sound),
                Preferences.DEFAULT,
                null);
        OrbitLook look = new OrbitLook();
        play = (OrbitPlay) look.play(level, session);
        driver = new Driver(inputs, look, session, play, false);
        inputs.listen(driver);
        shown();
    }

    static Canvas canvas(float width, float height, List<String> texts) {
        return (Canvas) Proxy.newProxyInstance(
                Table.class.getClassLoader(), new Class<?>[] {Canvas.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("art")) {
                        return Art.NONE;
                    }
                    for (Object argument : arguments == null ? new Object[0] : arguments) {
                        if (argument instanceof Float number && !Float.isFinite(number)) {
                            throw new AssertionError(method.getName() + " was given " + number);
                        }
                    }
                    if (method.getName().equals("text")) {
                        texts.add((String) arguments[0]);
                    }
                    return switch (method.getName()) {
                        case "width" -> width;
                        case "height" -> height;
                        case "textWidth" -> ((String) arguments[0]).length() * (Float) arguments[1] / 2;
                        default -> null;
                    };
                });
    }

    Match match() {
        return play.scene().match;
    }

    /** Draws a frame, and returns its words. */
    String shown() {
        List<String> texts = new ArrayList<>();
        play.draw(canvas(1120, 720, texts));
        return String.join(" ", texts);
    }

    void pass(float seconds) {
        for (int frame = 0; frame < seconds * 50; frame++) {
            driver.update(0.02f);
        }
    }

    void tap(Key key) {
        inputs.keyboard().set(key, 1);
        inputs.keyboard().set(key, 0);
    }

    float x(float mapX) {
        return play.scene().camera.screenX(mapX);
    }

    float y(float mapY) {
        return play.scene().camera.screenY(mapY);
    }

    /** Takes points of the map. */
    void drag(float fromX, float fromY, float toX, float toY) {
        inputs.pointer().feed(PointerEvent.of(Phase.DOWN, x(fromX), y(fromY)));
        inputs.pointer().feed(PointerEvent.of(Phase.MOVE, x(toX), y(toY)));
        inputs.pointer().feed(PointerEvent.of(Phase.UP, x(toX), y(toY)));
    }

    void click(float mapX, float mapY) {
        drag(mapX, mapY, mapX, mapY);
    }
}
