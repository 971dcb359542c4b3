package proofplay.acceptance;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import proofplay.api.Json;
import proofplay.rules.Game;
import proofplay.rules.Games;

/** A tab's mouse or finger, and its keyboard, on the editor's canvas. Each input is followed by a frame. */
final class TabHands implements Author.Hands {
    private static final Map<String, String> KEYS =
            Map.of("space", "Space", "Return", "Enter", "ctrl+z", "Control+z", "bracketright", "]");

    private final Tab tab;
    private final Page page;
    private final CDPSession fingers;
    private final float zoom;

    TabHands(Tab tab, boolean touch) {
        this.tab = tab;
        page = tab.page();
        fingers = touch ? page.context().newCDPSession(page) : null;
        // The canvas shrinks its units in a window that is less than this wide.
        zoom = Math.min(1, page.viewportSize().width / 420f);
    }

    /** For the blank draft that the tab has open. */
    Author author(String game) {
        return author(Games.find(game).orElseThrow());
    }

    Author author(Game game) {
        return new Author(game, this, page.viewportSize().width / zoom, page.viewportSize().height / zoom, true);
    }

    @Override
    public void drag(float x1, float y1, float x2, float y2) {
        if (fingers == null) {
            Arcade.drag(tab, x1, y1, x2 - x1, y2 - y1);
        } else {
            touch("touchStart", List.of(Map.of("x", x1 * zoom, "y", y1 * zoom)));
            touch("touchMove", List.of(Map.of("x", x2 * zoom, "y", y2 * zoom)));
            touch("touchEnd", List.of());
        }
        frame();
    }

    @Override
    public void keys(String names) {
        for (String name : names.split(" ", -1)) {
            page.keyboard().press(KEYS.getOrDefault(name, name));
        }
        frame();
    }

    @Override
    public void type(String text) {
        page.keyboard().type(text);
    }

    @Override
    public void await(String title) {
        page.waitForFunction(
                "(title) => (document.querySelector('.pp-card h2') ?? document.querySelector('h1'))?.textContent === title",
                title);
        frame();
    }

    private void touch(String type, List<Map<String, Float>> points) {
        fingers.send(
                "Input.dispatchTouchEvent",
                JsonParser.parseString(Json.write(Map.of("type", type, "touchPoints", points)))
                        .getAsJsonObject());
    }

    private void frame() {
        page.evaluate("new Promise(requestAnimationFrame)");
    }
}
