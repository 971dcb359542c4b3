package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.view.Driver;
import proofplay.view.Icon;
import proofplay.view.Play;
import proofplay.view.input.Bind;
import proofplay.view.menu.Figures;
import proofplay.view.menu.Hints;
import proofplay.view.menu.Round;

/** The title and buttons along the top of the game. */
final class Bar {
    final HTMLElement element = box("div", "pp-bar");

    private final Player player;
    private final Map<Bind, HTMLElement> buttons = new HashMap<>();
    private final HTMLElement speed = box("span", "pp-speed");
    private final HTMLElement subtitle = box("span", "");
    private boolean frozen;

    Bar(Player player) {
        this.player = player;
    }

    void show() {
        Round round = player.round();
        Driver driver = round.driver();
        element.clear();
        buttons.clear();
        frozen = false;
        add(Icon.MENU, tr("Menu"), player::pause);
        element.appendChild(box(
                "div",
                "pp-title",
                text(player.surface.place == Place.PAGE ? "h1" : "strong", "", player.title()),
                subtitle));
        if (round.offersHints()) {
            buttons.put(Hints.BIND, add(Icon.HINT, tr(Hints.BIND.name()), round::hint));
        }
        for (Bind bind :
                List.of(Driver.FREEZE, Driver.SLOWER, Driver.FASTER, Driver.UNDO, Driver.REDO, Driver.RESTART)) {
            if (driver.offers(bind)) {
                if (bind.equals(Driver.FASTER)) {
                    element.appendChild(speed);
                }
                buttons.put(bind, add(driver.icon(bind), tr(bind.name()), () -> driver.perform(bind)));
            }
        }
        if (Dom.offersFullScreen()) {
            add(Icon.FULL_SCREEN, tr("Full screen"), () -> Dom.switchFullScreen(player.surface.host));
        }
        // Where it is narrow, such a bar leaves two of its buttons to the menu.
        element.setClassName(buttons.size() > 2 ? "pp-bar pp-crowded" : "pp-bar");
    }

    void update() {
        Round round = player.round();
        Driver driver = round.driver();
        Play play = driver.play();
        Dom.say(speed, Figures.speed(driver.speed()));
        Dom.say(subtitle, Figures.join(player.pack.place(), round.subtitle()));
        enable(Hints.BIND, !player.hints.isWaiting() && play.outcome().isEmpty());
        enable(Driver.UNDO, play.can(Play.Command.UNDO));
        enable(Driver.REDO, play.can(Play.Command.REDO));
        HTMLElement freeze = buttons.get(Driver.FREEZE);
        if (freeze != null && frozen != (driver.speed() == 0)) {
            frozen = !frozen;
            draw(driver.icon(Driver.FREEZE), freeze);
            freeze.setAttribute("aria-pressed", String.valueOf(frozen));
        }
    }

    private HTMLElement add(Icon icon, String name, Runnable action) {
        HTMLElement button = Dom.button("", action).withAttr("aria-label", name).withAttr("title", name);
        Dom.toggle(button, "data-spare", icon == Icon.RESTART || icon == Icon.FULL_SCREEN);
        draw(icon, button);
        element.appendChild(button);
        return button;
    }

    private void enable(Bind bind, boolean enabled) {
        HTMLElement button = buttons.get(bind);
        if (button != null) {
            Dom.toggle(button, "disabled", !enabled);
        }
    }

    private static void draw(Icon icon, HTMLElement button) {
        button.setInnerHTML("<svg viewBox='0 0 24 24' aria-hidden='true'><path d='" + icon.path() + "'/></svg>");
    }
}
