package proofplay.cli.tasks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Gets what the tests need, then runs every test and check. */
@Command(name = "test", description = "Run every test and check.")
public final class TestCommand implements Callable<Integer> {
    private static final List<String> PROGRAMS =
            List.of("chromium", "Xvfb", "xdotool", "xdg-open", "setxkbmap", "nginx", "openssl");
    private static final List<String> LIBRARIES = List.of(
            "libGL.so.1",
            "libGLX_mesa.so.0",
            "dri/swrast_dri.so",
            "libXcursor.so.1",
            "libXrandr.so.2",
            "libXinerama.so.1",
            "libXi.so.6");
    private static final String INSTALL =
            "apt-get update && apt-get install -y chromium xvfb xdotool nginx-light openssl"
                    + " xdg-utils x11-xkb-utils libgl1 libglx-mesa0 libgl1-mesa-dri libxcursor1 libxrandr2 libxinerama1 libxi6";

    @Option(
            names = "--textures",
            paramLabel = "DIR",
            description = "Public texture samples to decode too. Without them, those tests are skipped.")
    Path textures = Path.of("");

    @Option(
            names = "--screenshots",
            description = "Keep pictures of the site's pages in acceptance/target/screenshots.")
    boolean screenshots;

    @Override
    public Integer call() throws IOException {
        Checkout.require("test");
        List<String> missing = Stream.concat(
                        PROGRAMS.stream().filter(name -> !onPath(name)),
                        LIBRARIES.stream().filter(name -> !installed(name)))
                .toList();
        if (!missing.isEmpty() && !install(String.join(", ", missing))) {
            return 2;
        }
        String samples =
                textures.toString().isEmpty() ? "" : textures.toAbsolutePath().toString();
        return Checkout.run(new ProcessBuilder(
                        Checkout.ROOT.resolve("mvnw").toString(),
                        "-B",
                        "-ntp",
                        "-T2",
                        "-Pchecks",
                        "-Dproofplay.textures=" + samples,
                        "-Dproofplay.screenshots=" + screenshots,
                        "test")
                .directory(Checkout.ROOT.toFile()));
    }

    private static boolean install(String missing) throws IOException {
        if (onPath("apt-get") && System.getProperty("user.name").equals("root")) {
            System.err.println("The tests need " + missing + ". Installing: " + INSTALL);
            ProcessBuilder apt = new ProcessBuilder("sh", "-c", INSTALL);
            apt.environment().put("DEBIAN_FRONTEND", "noninteractive");
            return Checkout.run(apt) == 0;
        }
        System.err.println("The tests need Linux with " + missing + ". On Debian, run: sudo sh -c '" + INSTALL + "'");
        return false;
    }

    private static boolean onPath(String program) {
        return Stream.of(System.getenv()
                        .getOrDefault("PATH", "")
                        .concat(File.pathSeparator + "/usr/sbin")
                        .split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    private static boolean installed(String library) {
        return Stream.of("/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/lib64", "/usr/lib")
                .anyMatch(folder -> Files.exists(Path.of(folder, library)));
    }
}
