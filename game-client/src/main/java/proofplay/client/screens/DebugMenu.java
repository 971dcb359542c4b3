package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Locale;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Panel;
import proofplay.client.ui.Text;
import proofplay.view.Palette;
import proofplay.view.input.Control;
import proofplay.view.input.Key;

/** What {@code --debug} adds to a game. Looking is free; a run whose time it has changed does not count. */
final class DebugMenu {
    private static final List<Float> SPEEDS = List.of(1f, 0.5f, 0.1f, 4f, 2f);
    private static final float STEP_SECONDS = 1 / 60f;
    private static final float SAMPLE_SECONDS = 0.5f;

    private record Tool(Key key, String name, Runnable action) {}

    private final PlayScreen screen;
    private final List<Tool> tools;
    private final Panel panel = new Panel(Palette.fade(Palette.NIGHT, 0.88f), 12);
    private final Text timing = new Text("", 14, Palette.AMBER);
    private final Text state = new Text("", 13, Palette.TEXT).lines(4);
    private float speed = 1;
    private boolean frozen;
    private int steps;
    private boolean touched;
    private int frames;
    private float sampled;
    private float worst;

    DebugMenu(PlayScreen screen) {
        this.screen = screen;
        tools = List.of(
                new Tool(Key.F5, tr("Stop time"), () -> frozen = !frozen),
                // TRANSLATORS: a verb: to let one frame pass.
                new Tool(Key.F6, tr("Step"), () -> {
                    frozen = true;
                    steps++;
                }),
                new Tool(Key.F7, tr("Speed"), () -> speed = SPEEDS.get((SPEEDS.indexOf(speed) + 1) % SPEEDS.size())),
                new Tool(
                        Key.F8,
                        tr("Skip level"),
                        () -> screen.next().ifPresentOrElse(screen.shell::replace, screen.shell::back)));
        panel.defaults().width(250).pad(2);
        panel.add(timing).row();
        panel.add(state).row();
        tools.forEach(tool -> panel.add(new Button(tool.key().code() + "  " + tool.name(), () -> use(tool)))
                .height(30)
                .row());
    }

    Panel panel() {
        return panel;
    }

    /** The same tools for a gamepad. */
    Dialog dialog() {
        Dialog dialog = new Dialog(screen.shell.ui, tr("Debug"), 380);
        tools.forEach(tool -> dialog.line(dialog.closing(tool.name(), () -> use(tool))));
        return dialog;
    }

    boolean touched() {
        return touched;
    }

    boolean pressed(Control control) {
        if (control == Key.F3) {
            panel.setVisible(!panel.isVisible());
        }
        return control == Key.F3
                || tools.stream()
                        .filter(tool -> tool.key() == control)
                        .findFirst()
                        .map(this::use)
                        .orElse(false);
    }

    /** Takes a frame's length, and gives how much of it the game gets. */
    float pass(float seconds) {
        frames++;
        sampled += seconds;
        worst = Math.max(worst, seconds);
        if (screen.shell.debug && sampled >= SAMPLE_SECONDS) {
            timing.set(String.format(
                    Locale.ROOT,
                    "%.0f fps, %.1f ms, max %.0f ms",
                    frames / sampled,
                    1000 * sampled / frames,
                    1000 * worst));
            state.set((frozen ? 0 : speed) + "×, " + screen.driver.play().describe());
            frames = 0;
            sampled = 0;
            worst = 0;
        }
        if (steps > 0) {
            steps--;
            return STEP_SECONDS;
        }
        return frozen ? 0 : seconds * speed;
    }

    private boolean use(Tool tool) {
        touched = true;
        tool.action().run();
        return true;
    }
}
