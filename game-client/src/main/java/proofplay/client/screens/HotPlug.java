package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.ArrayDeque;
import java.util.Deque;
import proofplay.view.input.Device;
import proofplay.view.input.Gamepad;
import proofplay.view.input.Inputs;

/** Tells of gamepads that come and go. Losing one pauses the game, and the next to come takes over its player. */
public final class HotPlug implements Inputs.Listener {
    private final Shell shell;
    private final Deque<Object> vacant = new ArrayDeque<>();

    public HotPlug(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void added(Device device) {
        if (device instanceof Gamepad pad) {
            shell.ui.toast(tr("{0} is connected.", pad.name()));
            if (!vacant.isEmpty()) {
                pad.data().put(JoinDialog.PLAYER, vacant.pop());
            }
        }
    }

    @Override
    public void removed(Device device) {
        if (device instanceof Gamepad pad) {
            shell.ui.toast(tr("{0} was disconnected.", pad.name()));
            Object player = pad.data().get(JoinDialog.PLAYER);
            if (player != null) {
                vacant.push(player);
            }
            shell.interrupt();
        }
    }
}
