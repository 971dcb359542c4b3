package proofplay.client;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.LevelIds;
import proofplay.api.client.ProofplayClient;
import proofplay.client.backend.GdxCanvas;
import proofplay.client.screens.Place;
import proofplay.client.screens.Profile;
import proofplay.client.store.Folders;
import proofplay.wasm.GamePackage;

/** Reads the arguments of {@code proofplay play}, and opens the window. */
@Command(name = "proofplay play")
public final class GameClient implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE or ID or LINK")
    @Nullable
    String target;

    @Option(names = "--server", paramLabel = "URL")
    @Nullable
    String server;

    @Option(names = "--game", paramLabel = "FILE")
    @Nullable
    Path game;

    @Option(names = "--quick-start")
    boolean quickStart;

    @Option(names = "--debug")
    boolean debug;

    @Option(names = "--screenshot", paramLabel = "PNG")
    @Nullable
    Path screenshot;

    @Option(names = "--max-fps", paramLabel = "N")
    @Nullable
    Integer maxFps;

    public static void main(String[] args) {
        // Java2D only shapes and rasterises text here, and must not compete with GLFW for the display.
        System.setProperty("java.awt.headless", "true");
        NativeFolder.choose();
        System.exit(new CommandLine(new GameClient()).setExpandAtFiles(false).execute(args));
    }

    @Override
    public Integer call() {
        Profile profile = new Profile(Folders.standard());
        try {
            GamePackage own = game == null ? null : GamePackage.read(game);
            Window window = new Window(
                    profile,
                    new Window.Launch(
                            server == null ? profile.server() : ProofplayClient.of(server),
                            own,
                            first(own),
                            debug,
                            screenshot));
            Lwjgl3ApplicationConfiguration configuration = configuration();
            configuration.setWindowListener(window.focusListener());
            var unused = new Lwjgl3Application(window, configuration);
            return 0;
        } catch (IllegalArgumentException | IOException e) {
            System.err.println(e.getMessage());
        } catch (GdxRuntimeException e) {
            System.err.println(
                    "The client needs a display with OpenGL 2.1, and a writable screenshot file: " + e.getMessage());
        } finally {
            profile.jobs().close();
        }
        return CommandLine.ExitCode.USAGE;
    }

    private Lwjgl3ApplicationConfiguration configuration() {
        if (maxFps != null && (maxFps < 20 || maxFps > 1000)) {
            throw new IllegalArgumentException("--max-fps takes a number from 20 to 1000.");
        }
        if (Platform.get() == Platform.MACOSX) {
            // This stands in for -XstartOnFirstThread, and must not be combined with it.
            Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
        } else if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
            // Otherwise GLFW tries Wayland first, which prints an error.
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        var screen = Lwjgl3ApplicationConfiguration.getDisplayMode();
        float[] scale = {1};
        // On macOS and Wayland a window's size is in scaled units already.
        if (GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_X11 || GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_WIN32) {
            GLFW.glfwGetMonitorContentScale(GLFW.glfwGetPrimaryMonitor(), scale, new float[1]);
        }
        float fit = Math.min(
                scale[0], Math.min((float) screen.width / GdxCanvas.WIDTH, (float) screen.height / GdxCanvas.HEIGHT));
        Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
        window.setTitle("Proofplay");
        window.setWindowedMode(Math.round(GdxCanvas.WIDTH * fit), Math.round(GdxCanvas.HEIGHT * fit));
        window.setWindowSizeLimits(GdxCanvas.WIDTH / 2, GdxCanvas.HEIGHT / 2, -1, -1);
        window.setBackBufferConfig(8, 8, 8, 8, 0, 0, 0);
        window.setForegroundFPS(maxFps == null ? Math.max(60, screen.refreshRate) : maxFps);
        window.setAudioConfig(32, 512, 9);
        return window;
    }

    private Place first(@Nullable GamePackage own) {
        if (target == null && own != null) {
            return own.starters().isEmpty()
                    ? new Place.Editing(own.game(), proofplay.view.drafts.Draft.blank())
                    : new Place.Levels(own.game());
        }
        if (target == null) {
            return quickStart ? new Place.QuickStart() : new Place.Menu();
        }
        if (Links.isLink(target)) {
            return Links.parse(target);
        }
        if (Files.exists(Path.of(target))) {
            return new Place.LocalFile(Path.of(target));
        }
        return new Place.Details(
                LevelIds.parse(target)
                        .orElseThrow(() ->
                                new IllegalArgumentException("\"" + target + "\" is neither a file nor a level id.")),
                true);
    }
}
