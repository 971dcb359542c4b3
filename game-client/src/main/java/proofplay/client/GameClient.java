package proofplay.client;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.LevelIds;
import proofplay.api.client.ProofplayClient;

/** Reads the arguments of {@code proofplay play}, and opens the window. */
@Command(name = "proofplay play")
public final class GameClient implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE or ID")
    @Nullable
    String target;

    @Option(names = "--server", paramLabel = "URL")
    String server = ProofplayClient.DEFAULT_SERVER;

    @Option(names = "--screenshot", paramLabel = "PNG")
    @Nullable
    Path screenshot;

    public static void main(String[] args) {
        System.exit(new CommandLine(new GameClient()).execute(args));
    }

    @Override
    public Integer call() {
        if (System.getProperty("os.name").startsWith("Mac")) {
            Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
        } else if (System.getProperty("os.name").equals("Linux") && System.getenv("WAYLAND_DISPLAY") == null) {
            // Otherwise GLFW tries Wayland first, which prints an error.
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        try {
            Shell shell = new Shell(ProofplayClient.of(server), first(), screenshot);
            Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
            window.setTitle("Proofplay");
            window.setWindowedMode(1120, 720);
            window.setWindowSizeLimits(900, 600, -1, -1);
            window.setForegroundFPS(60);
            window.disableAudio(true);
            window.setWindowListener(shell.windowListener());
            var unused = new Lwjgl3Application(shell, window);
            return 0;
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
        } catch (GdxRuntimeException e) {
            System.err.println(
                    "The client needs a display with OpenGL 2, and a writable screenshot file: " + e.getMessage());
        }
        return CommandLine.ExitCode.USAGE;
    }

    private Place first() {
        if (target == null) {
            return new Place.Menu();
        }
        if (Files.exists(Path.of(target))) {
            return new Place.LocalLevel(Path.of(target));
        }
        return new Place.Download(LevelIds.parse(target)
                .orElseThrow(
                        () -> new IllegalArgumentException("\"" + target + "\" is neither a file nor a level id.")));
    }
}
