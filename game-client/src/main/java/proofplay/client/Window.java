package proofplay.client;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ProofplayClient;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.backend.GdxSpeaker;
import proofplay.client.backend.SdlGamepads;
import proofplay.client.backend.WindowInput;
import proofplay.client.screens.HotPlug;
import proofplay.client.screens.Place;
import proofplay.client.screens.Profile;
import proofplay.client.screens.Shell;
import proofplay.client.store.Settings;
import proofplay.client.ui.Ui;
import proofplay.view.input.Control;
import proofplay.view.input.Device;
import proofplay.view.input.Inputs;
import proofplay.view.input.Key;
import proofplay.wasm.GamePackage;

/** The window's life: it joins the back ends to the shell, and runs a frame at a time. */
final class Window extends ApplicationAdapter {
    /** How long a screen must have stayed the same, with no work pending, before its screenshot is taken. */
    private static final float SETTLED_SECONDS = 0.8f;

    /** What the command line asked for. */
    record Launch(
            ProofplayClient server,
            @Nullable GamePackage game,
            Place first,
            boolean debug,
            @Nullable Path screenshot) {}

    private record Parts(GdxCanvas canvas, Ui ui, Shell shell, WindowInput keys, SdlGamepads pads) {}

    private final Profile profile;
    private final Settings settings;
    private final Launch launch;
    private final Inputs inputs = new Inputs();
    private @Nullable Parts parts;
    private boolean focused = true;
    private boolean wasFocused = true;
    private boolean fullScreen;
    private int windowedWidth;
    private int windowedHeight;
    private String title = "";
    private float titleAge;

    Window(Profile profile, Launch launch) {
        this.profile = profile;
        this.launch = launch;
        settings = profile.settings();
    }

    Lwjgl3WindowAdapter focusListener() {
        return new Lwjgl3WindowAdapter() {
            @Override
            public void focusLost() {
                focused = false;
                inputs.releaseAll();
            }

            @Override
            public void focusGained() {
                focused = true;
                if (parts != null) {
                    parts.keys().readLayout();
                }
            }
        };
    }

    @Override
    public void create() {
        settings.applyTo(inputs);
        GdxCanvas canvas = new GdxCanvas();
        canvas.begin();
        Ui ui = new Ui(canvas, inputs, new GdxSpeaker(settings::loudness), settings);
        Shell shell = new Shell(ui, profile, launch.server(), launch.game(), launch.debug());
        shell.start(Path.of(System.getProperty("proofplay.root", "")).resolve("levels"), launch.first());
        inputs.listen(new HotPlug(shell));
        inputs.listen(new Inputs.Listener() {
            @Override
            public void pressed(Device device, Control control) {
                if (control == Key.F11) {
                    settings.fullScreen = !settings.fullScreen;
                    profile.saveSettings();
                }
            }
        });
        parts = new Parts(canvas, ui, shell, new WindowInput(inputs, canvas, ui), new SdlGamepads(inputs));
    }

    @Override
    public void render() {
        if (parts == null) {
            return;
        }
        float seconds = Gdx.graphics.getDeltaTime();
        // Not on the event itself: a new window may lose and regain the focus between two frames.
        if (wasFocused && !focused && launch.screenshot() == null) {
            parts.shell().interrupt();
        }
        wasFocused = focused;
        parts.pads().poll(focused);
        inputs.update(seconds);
        parts.canvas().begin();
        parts.shell().update(seconds);
        parts.ui().paint();
        parts.canvas().end();
        String now = parts.ui().top().title() + " - " + parts.shell().identity().name();
        titleAge = now.equals(title) ? titleAge + Math.min(seconds, 0.1f) : 0;
        if (!now.equals(title)) {
            title = now;
            Gdx.graphics.setTitle(title);
        }
        if (fullScreen != settings.fullScreen) {
            fullScreen = settings.fullScreen;
            // Not now, because a change of size draws a frame at once.
            Gdx.app.postRunnable(this::switchMode);
        }
        if (launch.screenshot() != null
                && titleAge > SETTLED_SECONDS
                && profile.jobs().idle()) {
            saveScreenshot(launch.screenshot());
            Gdx.app.exit();
        }
    }

    /** The window is closing, so an editor keeps its work. */
    @Override
    public void pause() {
        if (parts != null) {
            parts.shell().interrupt();
        }
    }

    private void switchMode() {
        if (fullScreen) {
            windowedWidth = Gdx.graphics.getWidth();
            windowedHeight = Gdx.graphics.getHeight();
            Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode());
        } else {
            Gdx.graphics.setWindowedMode(windowedWidth, windowedHeight);
        }
    }

    private static void saveScreenshot(Path file) {
        Pixmap frame = Pixmap.createFromFrameBuffer(
                0, 0, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
        PixmapIO.writePNG(
                Gdx.files.absolute(file.toAbsolutePath().toString()), frame, Deflater.DEFAULT_COMPRESSION, true);
        frame.dispose();
    }
}
