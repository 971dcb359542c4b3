package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The desktop client in Xvfb, and so on Mesa's software renderer. */
final class DesktopClient implements AutoCloseable {
    static final int WIDTH = 1120;
    static final int HEIGHT = 720;

    private final BlockingQueue<Long> frames = new LinkedBlockingQueue<>();
    private final Process screen;
    private final Process client;
    private final String display;
    private final Path log;

    DesktopClient(Path home, String... arguments) throws IOException {
        screen = new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", WIDTH + "x" + HEIGHT + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + screen.inputReader(UTF_8).readLine();
        log = Files.createDirectories(home).resolve("log");
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                Benchmarks.ROOT.resolve("game-client/target/game-client.jar")
                        + File.pathSeparator
                        + System.getProperty("java.class.path"),
                FrameLog.class.getName());
        command.command().addAll(List.of(arguments));
        command.environment().remove("WAYLAND_DISPLAY");
        command.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "LC_ALL",
                        "C.UTF-8",
                        "LIBGL_ALWAYS_SOFTWARE",
                        "1",
                        "PROOFPLAY_HOME",
                        home.toString()));
        client = command.redirectError(log.toFile()).start();
        Thread.startVirtualThread(
                () -> client.inputReader(UTF_8).lines().map(Long::valueOf).forEach(frames::add));
    }

    /** The time of the earliest frame that has not been asked for, in milliseconds since 1970. */
    long nextFrame() throws IOException, InterruptedException {
        Long time = frames.poll(1, TimeUnit.MINUTES);
        if (time == null) {
            throw new IOException("The client draws nothing: " + Files.readString(log));
        }
        return time;
    }

    Duration cpu() {
        return client.info().totalCpuDuration().orElseThrow();
    }

    /** Waits for a window whose title begins so, and gives it the focus. */
    void await(String title) throws IOException, InterruptedException {
        xdotool("search --sync --onlyvisible --name ^" + title + " windowfocus sleep 0.5");
    }

    /** Runs a chain of xdotool's commands. */
    void xdotool(String words) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(("xdotool " + words).split(" +", -1));
        command.environment().put("DISPLAY", display);
        Process input = command.start();
        if (!input.waitFor(1, TimeUnit.MINUTES) || input.exitValue() != 0) {
            input.destroy();
            throw new IOException("xdotool " + words + " failed: " + Files.readString(log));
        }
    }

    @Override
    public void close() {
        client.toHandle().destroy();
        client.onExit().join();
        screen.destroy();
    }
}
