package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import proofplay.api.client.Polling;
import proofplay.api.client.SavedSignIns;
import proofplay.api.wire.Credentials;
import proofplay.testing.Samples;
import proofplay.view.input.Pad;

/**
 * The desktop client on a screen of its own, exactly the size of its window, driven by real pointer and key events. The
 * window's title says where it is.
 */
final class ClientWindow implements AutoCloseable {
    static final int WIDTH = 1120;
    static final int HEIGHT = 720;

    /** The fewest a second that the client takes, which are enough for a test. */
    static final String FRAMES = "20";

    private static final boolean PICTURES = Boolean.getBoolean("proofplay.screenshots");

    /** By SDL's number. Its number 5 is the guide button, which the client leaves to the system. */
    private static final Map<Pad, Integer> BUTTONS = Map.ofEntries(
            Map.entry(Pad.A, 0),
            Map.entry(Pad.B, 1),
            Map.entry(Pad.X, 2),
            Map.entry(Pad.Y, 3),
            Map.entry(Pad.BACK, 4),
            Map.entry(Pad.START, 6),
            Map.entry(Pad.LEFT_STICK, 7),
            Map.entry(Pad.RIGHT_STICK, 8),
            Map.entry(Pad.LEFT_SHOULDER, 9),
            Map.entry(Pad.RIGHT_SHOULDER, 10),
            Map.entry(Pad.UP, 11),
            Map.entry(Pad.DOWN, 12),
            Map.entry(Pad.LEFT, 13),
            Map.entry(Pad.RIGHT, 14));

    private final Path home;
    private final int shrink;
    private final Process screen;
    private final String display;
    private Process client;

    /**
     * Starts the screen. {@code home} holds the client's files, and its log. Drawing without a GPU takes most of a core, so the screen has half the width and
     * height unless pictures are wanted. Places are given at full size either way.
     */
    ClientWindow(Path home) throws IOException {
        this(home, PICTURES);
    }

    ClientWindow(Path home, boolean fullSize) throws IOException {
        shrink = fullSize ? 1 : 2;
        Needs.LINUX.orSkip();
        this.home = home;
        screen = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-noreset",
                        "-screen",
                        "0",
                        WIDTH / shrink + "x" + HEIGHT / shrink + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + screen.inputReader(UTF_8).readLine();
    }

    /** Makes an account that the client will start signed in to, and returns its name. */
    String signIn(Platform platform) throws IOException {
        String name = platform.member().me().username();
        new SavedSignIns(home.resolve("sign-ins"))
                .save(platform.visitor().server(), platform.visitor().signIn(new Credentials(name, Samples.PASSWORD)));
        return name;
    }

    /** Runs {@code proofplay play}, in place of any client that is running. */
    void play(String... arguments) throws IOException {
        start(Platform.command(home, "play", "--max-fps", FRAMES), arguments);
    }

    /** Runs the built client so that {@link #plug} can give it gamepads. */
    void playWithPads(String... arguments) throws IOException {
        start(
                Platform.command(home)
                        .command(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:SharedArchiveFile=" + Samples.ROOT.resolve("game-client/target/game-client.jsa"),
                                "-Xlog:cds*=off",
                                "-Dproofplay.root=" + Samples.ROOT,
                                "-cp",
                                Samples.ROOT
                                        .resolve("game-client/target/game-client.jar")
                                        .toString(),
                                Samples.ROOT
                                        .resolve("acceptance/src/test/resources/VirtualPads.java")
                                        .toString(),
                                "--max-fps",
                                FRAMES),
                arguments);
    }

    /** Runs any program that opens the client. Its sound goes to {@link #recording}. */
    void start(ProcessBuilder program, String... arguments) throws IOException {
        stop(client);
        program.command().addAll(List.of(arguments));
        Path audio = Files.writeString(
                home.resolve("alsoft.conf"), "[general]\nsample-type=int16\n[wave]\nfile=" + recording());
        program.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "LC_ALL",
                        "C.UTF-8",
                        "ALSOFT_CONF",
                        audio.toString(),
                        "JDK_JAVA_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                        "LP_NUM_THREADS",
                        "1",
                        "ALSOFT_DRIVERS",
                        "wave"));
        client = program.redirectError(home.resolve("log").toFile()).start();
    }

    /** A WAV file of 16-bit samples. */
    Path recording() {
        return home.resolve("sound.wav");
    }

    String log() throws IOException {
        return Files.readString(home.resolve("log"));
    }

    /** Waits for a title that matches a regular expression, gives the window the focus, and returns the title. */
    String await(String title) throws IOException {
        String found =
                Polling.until(this::title, seen -> seen.matches(title) || !client.isAlive(), Duration.ofSeconds(90));
        if (!found.matches(title)) {
            capture("failed");
        }
        assertThat(found).as("the window's title. %s", log()).matches(title);
        // What follows a win ignores presses for a moment.
        xdotool("search --onlyvisible --name Proofplay windowfocus sleep "
                + (found.matches("You won!|Run .*") ? 0.7 : 0.1));
        return found;
    }

    /** Without the name of the product; empty while there is no window. */
    String title() {
        return run("xdotool", "search", "--onlyvisible", "--name", "Proofplay", "getwindowname")
                .strip()
                .replaceFirst(" - Proofplay$", "");
    }

    /** Presses keys by their X names, such as "Down Return". */
    void keys(String names) {
        xdotool("key --delay 40 " + names);
    }

    void type(String text) {
        run("xdotool", "type", text);
    }

    void click(int x, int y) {
        xdotool("mousemove %d %d click 1".formatted(x / shrink, y / shrink));
    }

    void drag(float x1, float y1, float x2, float y2) {
        xdotool("mousemove %d %d mousedown 1 mousemove %d %d mouseup 1 sleep 0.1"
                .formatted((int) x1 / shrink, (int) y1 / shrink, (int) x2 / shrink, (int) y2 / shrink));
    }

    void xdotool(String words) {
        run(("xdotool " + words).split(" ", -1));
    }

    /** Connects a gamepad, whose one-word name also tells its brand. */
    void plug(String pad) throws IOException {
        tell("plug " + pad);
    }

    void unplug(String pad) throws IOException {
        tell("unplug " + pad);
    }

    /** Presses and releases each button in turn. */
    void press(String pad, Pad... buttons) throws IOException {
        for (Pad button : buttons) {
            tell("button " + pad + " " + BUTTONS.get(button) + " 1");
            tell("button " + pad + " " + BUTTONS.get(button) + " 0");
        }
    }

    /** Axes 0 and 1 are the left stick, 2 and 3 the right, and 4 and 5 the triggers. */
    void tilt(String pad, int axis, double value) throws IOException {
        tell("axis " + pad + " " + axis + " " + Math.round(value * Short.MAX_VALUE));
    }

    /** Only for {@code test --screenshots}. */
    void screenshot(String name) throws IOException {
        if (PICTURES) {
            capture(name);
        }
    }

    /** Keeps a picture of the screen among the tests' screenshots, where ImageMagick is installed. */
    private void capture(String name) throws IOException {
        run(
                "sh",
                "-c",
                "import -window root \"$0\"",
                Platform.screenshot("client-" + name).toString());
    }

    /** Runs a program on this screen, and returns its output. */
    String run(String... command) {
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().putAll(Map.of("DISPLAY", display, "LC_ALL", "C.UTF-8"));
        return Platform.run(program, "").out();
    }

    @Override
    public void close() {
        stop(client);
        stop(screen);
    }

    private void tell(String line) throws IOException {
        client.outputWriter(UTF_8).append(line).append('\n').flush();
        assertThat(client.inputReader(UTF_8).readLine()).as(log()).isEqualTo("done");
    }

    private static void stop(Process process) {
        if (process != null) {
            List<ProcessHandle> children = process.descendants().toList();
            children.forEach(ProcessHandle::destroy);
            process.destroy();
            process.onExit().join();
            children.forEach(child -> child.onExit().join());
        }
    }
}
