package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.text;

import java.util.EnumMap;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.Dom;
import proofplay.view.Driver;
import proofplay.view.Play;
import proofplay.view.input.Bind;

/** The title and buttons along the top of the game. */
final class Bar {
    final HTMLElement element = box("div", "pp-bar");

    private final Player player;
    private final Map<Icon, HTMLElement> buttons = new EnumMap<>(Icon.class);
    private final HTMLElement speed = box("span", "pp-speed");
    private final HTMLElement subtitle = box("span", "");
    private String part = "";
    private boolean frozen;

    Bar(Player player) {
        this.player = player;
    }

    void show(Round round) {
        element.clear();
        buttons.clear();
        frozen = false;
        part = describe(round.show);
        add(Icon.MENU, "Menu", () -> Menus.pause(player));
        element.appendChild(box(
                "div",
                "pp-title",
                text(
                        player.place == Place.PAGE ? "h1" : "strong",
                        "",
                        round.show.level().info().title()),
                subtitle));
        if (player.hints.isOffered()) {
            add(Icon.HINT, Hints.BIND.name(), player.hints::ask);
        }
        offer(round, Icon.FREEZE, Driver.FREEZE);
        offer(round, Icon.SLOWER, Driver.SLOWER);
        if (round.driver.offers(Driver.FASTER)) {
            element.appendChild(speed);
        }
        offer(round, Icon.FASTER, Driver.FASTER);
        offer(round, Icon.UNDO, Driver.UNDO);
        offer(round, Icon.REDO, Driver.REDO);
        offer(round, Icon.RESTART, Driver.RESTART);
        if (Dom.offersFullScreen()) {
            add(Icon.FULL_SCREEN, "Full screen", () -> Dom.switchFullScreen(player.host));
        }
        // Where it is narrow, such a bar leaves two of its buttons to the menu.
        element.getClassList().remove("pp-crowded");
        if (buttons.size() > 4) {
            element.getClassList().add("pp-crowded");
        }
    }

    void update(Round round) {
        Play play = round.driver.play();
        float times = round.driver.speed();
        Dom.say(speed, (times == (int) times ? String.valueOf((int) times) : String.valueOf(times)) + "×");
        Dom.say(subtitle, Words.join(player.pack.place(), part, player.hints.wereTaken() ? "With hints" : ""));
        enable(Icon.HINT, !player.hints.isWaiting() && play.outcome().isEmpty());
        enable(Icon.UNDO, play.can(Play.Command.UNDO));
        enable(Icon.REDO, play.can(Play.Command.REDO));
        HTMLElement freeze = buttons.get(Icon.FREEZE);
        if (freeze != null && frozen != (times == 0)) {
            frozen = times == 0;
            (frozen ? Icon.THAW : Icon.FREEZE).drawIn(freeze);
            freeze.setAttribute("aria-pressed", String.valueOf(frozen));
        }
    }

    private static String describe(Show show) {
        return switch (show.part()) {
            case Show.Solo solo -> Words.par(show);
            case Show.Duo duo -> "Two players";
            case Show.Race race -> Words.join("Racing " + race.rival(), Words.par(show));
            case Show.Watch watch -> watch.player().isEmpty() ? "Your replay" : "Replay by " + watch.player();
        };
    }

    private void offer(Round round, Icon icon, Bind bind) {
        if (round.driver.offers(bind)) {
            add(icon, bind.name(), () -> player.perform(bind));
        }
    }

    private void add(Icon icon, String name, Runnable action) {
        HTMLElement button = Dom.button("", action).withAttr("aria-label", name).withAttr("title", name);
        icon.drawIn(button);
        buttons.put(icon, button);
        element.appendChild(button);
    }

    private void enable(Icon icon, boolean enabled) {
        HTMLElement button = buttons.get(icon);
        if (button != null) {
            Dom.toggle(button, "disabled", !enabled);
        }
    }
}
