package proofplay.view;

import static proofplay.view.Texts.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import proofplay.view.input.Bind;
import proofplay.view.input.Control;
import proofplay.view.input.Controls;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.view.input.Pad;
import proofplay.view.input.PointerEvent;
import proofplay.view.input.Shortcut;

/** Runs a {@link Play} for a front end: it turns input into binds, and keeps the speed. */
public final class Driver implements Inputs.Listener {
    /** Opens the front end's menu, so the front end listens for it. */
    public static final Bind PAUSE =
            Bind.of("pause", mark("Pause menu")).keys(Key.ESCAPE).buttons(Pad.START);

    public static final Bind RESTART =
            Bind.of("restart", mark("Restart")).keys(Key.R).buttons(Pad.BACK);
    public static final Bind UNDO = Bind.of("undo", mark("Undo")).keys(Key.Z).buttons(Pad.LEFT_SHOULDER);
    public static final Bind REDO = Bind.of("redo", mark("Redo")).keys(Key.Y).buttons(Pad.RIGHT_SHOULDER);
    public static final Bind SLOWER =
            Bind.of("slower", mark("Slower")).keys(Key.BRACKET_LEFT).buttons(Pad.LEFT_SHOULDER);
    public static final Bind FASTER =
            Bind.of("faster", mark("Faster")).keys(Key.BRACKET_RIGHT).buttons(Pad.RIGHT_SHOULDER);
    public static final Bind FREEZE =
            Bind.of("freeze", mark("Stop time")).keys(Key.P).buttons(Pad.LEFT_STICK);

    private static final List<Float> REPLAY_SPEEDS = List.of(0f, 0.25f, 0.5f, 1f, 2f, 4f, 8f);
    /** A longer frame slows the game down, so that a stall never plays on unseen. */
    private static final float LONGEST_FRAME = 0.2f;

    private final Inputs inputs;
    private final Play play;
    private final List<Controls> players;
    private final List<Bind> own;
    private final List<Bind> common;
    private final List<Float> speeds;
    private float speed = 1;
    private boolean frozen;
    private int restarts;

    /** It hears nothing until the front end passes events on, or has {@code inputs} do so. */
    public Driver(Inputs inputs, Look look, Session session, Play play, boolean watching) {
        this.inputs = inputs;
        this.play = play;
        players = session.players();
        own = look.binds();
        speeds = watching ? REPLAY_SPEEDS : look.speeds();
        common = watching ? List.of(RESTART, SLOWER, FASTER, FREEZE) : commonBinds(look);
    }

    /** The binds that are in use beside a game's own while it is played. */
    public static List<Bind> commonBinds(Look look) {
        List<Bind> binds = new ArrayList<>(List.of(PAUSE));
        for (Play.Command command : Play.Command.values()) {
            if (look.commands().contains(command)) {
                binds.add(bind(command));
            }
        }
        if (look.speeds().stream().filter(speed -> speed > 0).count() > 1) {
            binds.addAll(List.of(SLOWER, FASTER));
        }
        if (look.speeds().contains(0f)) {
            binds.add(FREEZE);
        }
        return binds;
    }

    public static Bind bind(Play.Command command) {
        return switch (command) {
            case UNDO -> UNDO;
            case REDO -> REDO;
            case RESTART -> RESTART;
        };
    }

    public Play play() {
        return play;
    }

    public float speed() {
        return frozen ? 0 : speed;
    }

    public int restarts() {
        return restarts;
    }

    /** Whether one of the common binds does anything here. */
    public boolean offers(Bind bind) {
        return common.contains(bind);
    }

    /** The sign on the button of one of the common binds. */
    public Icon icon(Bind bind) {
        if (bind.equals(FREEZE)) {
            return frozen ? Icon.PLAY : Icon.FREEZE;
        }
        return Map.of(UNDO, Icon.UNDO, REDO, Icon.REDO, RESTART, Icon.RESTART, SLOWER, Icon.SLOWER, FASTER, Icon.FASTER)
                .getOrDefault(bind, Icon.MENU);
    }

    public void update(float seconds) {
        play.update(Math.min(seconds, LONGEST_FRAME), speed());
    }

    /** Does what one of the common binds does, as for a button on screen. */
    public void perform(Bind bind) {
        if (bind.equals(FREEZE)) {
            frozen = !frozen;
        } else if (bind.equals(SLOWER) || bind.equals(FASTER)) {
            int next = speeds.indexOf(speed) + (bind.equals(FASTER) ? 1 : -1);
            if (next >= 0 && next < speeds.size() && speeds.get(next) > 0) {
                speed = speeds.get(next);
            }
            frozen = false;
        }
        for (Play.Command command : Play.Command.values()) {
            if (bind(command).equals(bind) && play.can(command)) {
                play.perform(command);
                restarts += command == Play.Command.RESTART ? 1 : 0;
            }
        }
    }

    @Override
    public void pressed(Device device, Control control) {
        for (Bind bind : common) {
            if (Controls.all(inputs).presses(device, control, bind)) {
                perform(bind);
            }
        }
        route(device, control, true);
    }

    @Override
    public void shortcut(Shortcut shortcut) {
        if (shortcut == Shortcut.UNDO || shortcut == Shortcut.REDO) {
            perform(shortcut == Shortcut.UNDO ? UNDO : REDO);
        }
    }

    @Override
    public void released(Device device, Control control) {
        route(device, control, false);
    }

    @Override
    public void pointer(PointerEvent event) {
        for (int player = 0; player < players.size(); player++) {
            if (players.get(player).owns(inputs.pointer())) {
                play.pointer(player, event);
            }
        }
    }

    private void route(Device device, Control control, boolean down) {
        for (int player = 0; player < players.size(); player++) {
            for (Bind bind : own) {
                if (!players.get(player).presses(device, control, bind)) {
                    continue;
                }
                if (down) {
                    play.press(player, bind);
                } else {
                    play.release(player, bind);
                }
            }
        }
    }
}
