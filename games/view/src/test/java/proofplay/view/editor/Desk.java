package proofplay.view.editor;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import proofplay.rules.Games;
import proofplay.view.Canvas;
import proofplay.view.Session;
import proofplay.view.art.Art;
import proofplay.view.drafts.Draft;
import proofplay.view.edit.Viewport;
import proofplay.view.input.Brand;
import proofplay.view.input.Control;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation.Box;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;
import proofplay.view.menu.Menu;

/** An editor with devices, a canvas that keeps its words, and a {@link FakeSite}. A frame passes after each input. */
final class Desk implements Host {
    final Inputs inputs = new Inputs();
    final Gamepad pad = new Gamepad("pad", "Pad", Brand.XBOX, (strong, weak, seconds) -> {});
    final FakeSite site;
    final Editor editor;
    final List<String> words = new ArrayList<>();
    float width = 1120;
    Publication publication;
    Menu menu;
    boolean askedToSignIn;

    private Function<String, Optional<String>> question;

    Desk(String game) {
        this(game, new FakeSite(), Draft.blank());
    }

    Desk(String game, FakeSite site, Draft draft) {
        this.site = site;
        editor = new Editor(Games.find(game).orElseThrow(), draft, site.drafts(), inputs, Session.silent(inputs), this);
        inputs.listen(editor);
        inputs.add(pad);
        frame();
    }

    void frame() {
        site.answer();
        editor.update(1 / 30f);
        words.clear();
        editor.draw((Canvas) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Canvas.class},
                (canvas, method, arguments) -> switch (method.getName()) {
                    case "art" -> Art.NONE;
                    case "width" -> width;
                    case "height" -> 720f;
                    case "textWidth" -> 1f;
                    case "within" -> InvocationHandler.invokeDefault(canvas, method, arguments);
                    case "text" -> words.add((String) arguments[0]);
                    default -> null;
                }));
    }

    void pass(double seconds) {
        for (int frame = 0; frame < seconds * 30; frame++) {
            frame();
        }
    }

    /** Clicks one of the editor's buttons. */
    void press(String name) {
        Box box = editor.buttons().stream()
                .filter(button -> button.name().equals(name))
                .reduce((first, last) -> last)
                .orElseThrow(() -> new AssertionError("No button " + name))
                .box();
        feed(PointerEvent.Phase.DOWN, box.centerX(), box.centerY());
        feed(PointerEvent.Phase.UP, box.centerX(), box.centerY());
    }

    /** Presses a setting, and answers its question. Gives the refusal, if any. */
    Optional<String> set(String name, Object value) {
        press(name);
        Optional<String> refusal = question.apply(value.toString());
        frame();
        return refusal;
    }

    void click(float x, float y) {
        drag(x, y, x, y);
    }

    /** In the level's units. */
    void drag(float x1, float y1, float x2, float y2) {
        Viewport view = editor.viewport();
        feed(PointerEvent.Phase.DOWN, view.screenX(x1), view.screenY(y1));
        feed(PointerEvent.Phase.MOVE, view.screenX(x2), view.screenY(y2));
        feed(PointerEvent.Phase.UP, view.screenX(x2), view.screenY(y2));
    }

    void feed(PointerEvent.Phase phase, float x, float y) {
        inputs.pointer().feed(PointerEvent.of(phase, x, y));
        frame();
    }

    void tap(Control... controls) {
        for (Control control : controls) {
            hold(control, true);
            hold(control, false);
        }
    }

    void hold(Control control, boolean down) {
        (control instanceof Key ? inputs.keyboard() : pad).set(control, down ? 1 : 0);
        frame();
    }

    void shortcut(Shortcut shortcut) {
        inputs.keyboard().feed(shortcut);
        frame();
    }

    Map<String, Object> tree() {
        return editor.files().tree().get();
    }

    /** One of the level's keys, as text. */
    String key(String name) {
        return String.valueOf(tree().get(name));
    }

    @Override
    public void showMenu(Menu shown) {
        menu = shown;
    }

    @Override
    public void ask(String name, String text, int longest, Function<String, Optional<String>> take) {
        question = take;
    }

    @Override
    public void showPublication(Publication form) {
        publication = form;
    }

    @Override
    public void signIn(Runnable then) {
        askedToSignIn = true;
    }
}
