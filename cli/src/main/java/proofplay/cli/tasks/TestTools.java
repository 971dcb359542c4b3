package proofplay.cli.tasks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The programs and libraries that the acceptance tests need from the system. */
final class TestTools {
    private static final List<String> PROGRAMS = List.of(
            "chromium",
            "Xvfb",
            "xdotool",
            "xdg-open",
            "setxkbmap",
            "nginx",
            "openssl",
            "node",
            "npm",
            "clang",
            "wasm-ld");
    private static final List<String> LIBRARIES = List.of(
            "libGL.so.1",
            "libGLX_mesa.so.0",
            "dri/swrast_dri.so",
            "libXcursor.so.1",
            "libXrandr.so.2",
            "libXinerama.so.1",
            "libXi.so.6",
            "libnss_wrapper.so");
    private static final String INSTALL =
            "apt-get update && apt-get install -y chromium xvfb xdotool nginx-light libnss-wrapper openssl nodejs npm clang lld"
                    + " xdg-utils x11-xkb-utils libgl1 libglx-mesa0 libgl1-mesa-dri libxcursor1 libxrandr2 libxinerama1 libxi6";

    private TestTools() {}

    /** Installs what is missing on Linux, or says how to. Returns what another system cannot give. */
    static Set<TestNeed> prepare() throws IOException {
        String system = System.getProperty("os.name");
        if (system.startsWith("Linux")) {
            List<String> missing = Stream.concat(
                            PROGRAMS.stream().filter(name -> !onPath(name)),
                            LIBRARIES.stream().filter(name -> !installed(name)))
                    .toList();
            if (!missing.isEmpty()) {
                install(String.join(", ", missing));
            }
        }
        Set<TestNeed> lacking = TestNeed.lackingOn(system, TestTools::onPath);
        if (!lacking.contains(TestNeed.SHELL) && !lacking.contains(TestNeed.COMPILERS)) {
            installCompilers();
        }
        return lacking;
    }

    /** Into examples/node_modules, which needs no rights. */
    private static void installCompilers() throws IOException {
        Path examples = Checkout.ROOT.resolve("examples");
        if (Stream.of("asc", "tsc")
                .anyMatch(name ->
                        Files.notExists(examples.resolve("node_modules/.bin").resolve(name)))) {
            System.err.println(
                    "The tests need the AssemblyScript and TypeScript compilers. Installing them in examples/node_modules.");
            if (Checkout.run(new ProcessBuilder(
                                    "npm", "install", "--include=dev", "--no-package-lock", "--no-audit", "--no-fund")
                            .directory(examples.toFile()))
                    != 0) {
                throw new IOException("The installation failed, so no test was run.");
            }
        }
    }

    private static void install(String missing) throws IOException {
        if (!onPath("apt-get") || !System.getProperty("user.name").equals("root")) {
            throw new IOException("The tests need " + missing
                    + "; \"test --quick\" needs none of them. On Debian, run: sudo sh -c '" + INSTALL + "'");
        }
        System.err.println("The tests need " + missing + ". Installing: " + INSTALL);
        ProcessBuilder apt = new ProcessBuilder("sh", "-c", INSTALL);
        apt.environment().put("DEBIAN_FRONTEND", "noninteractive");
        if (Checkout.run(apt) != 0) {
            throw new IOException("The installation failed, so no test was run.");
        }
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
