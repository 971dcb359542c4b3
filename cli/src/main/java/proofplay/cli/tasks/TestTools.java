package proofplay.cli.tasks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The programs and libraries that the acceptance tests need from the system. */
final class TestTools {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final List<Tool> TOOLS = List.of(
            new Tool("chromium-headless-shell fonts-liberation", "chromium", "chromium-headless-shell"),
            new Tool("xvfb", "Xvfb"),
            new Tool("xdotool", "xdotool"),
            new Tool("xdg-utils", "xdg-open"),
            new Tool("x11-xkb-utils", "setxkbmap"),
            new Tool("nginx-light", "nginx"),
            new Tool("openssl", "openssl"),
            new Tool("nodejs npm", "npm"),
            new Tool("clang", "clang"),
            new Tool("lld", "wasm-ld"),
            new Tool("libgl1", "libGL.so.1"),
            new Tool("libglx-mesa0", "libGLX_mesa.so.0"),
            new Tool("libgl1-mesa-dri", "dri/swrast_dri.so"),
            new Tool("libxcursor1", "libXcursor.so.1"),
            new Tool("libxrandr2", "libXrandr.so.2"),
            new Tool("libxinerama1", "libXinerama.so.1"),
            new Tool("libxi6", "libXi.so.6"),
            new Tool("libnss-wrapper", "libnss_wrapper.so"));

    /** Debian's packages, and the programs or libraries of which one shows that they are not needed. */
    private record Tool(String packages, List<String> files) {
        Tool(String packages, String... files) {
            this(packages, List.of(files));
        }
    }

    private TestTools() {}

    /** What this system cannot give. */
    static Set<TestNeed> lacking() {
        return TestNeed.lackingOn(SYSTEM, TestTools::onPath);
    }

    /** Installs what is missing on Linux, or says how to. */
    static void prepare() throws IOException {
        if (SYSTEM.startsWith("Linux")) {
            List<Tool> missing = TOOLS.stream()
                    .filter(tool -> tool.files().stream().noneMatch(file -> onPath(file) || isLibrary(file)))
                    .toList();
            if (!missing.isEmpty()) {
                install(missing);
            }
        }
        if (!lacking().contains(TestNeed.COMPILERS)) {
            installCompilers();
        }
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
                throw new IOException("The installation failed, so the tests were stopped.");
            }
        }
    }

    private static void install(List<Tool> tools) throws IOException {
        String missing = tools.stream().map(tool -> tool.files().getFirst()).collect(Collectors.joining(", "));
        String command = "apt-get update && apt-get install -y --no-install-recommends "
                + tools.stream().map(Tool::packages).collect(Collectors.joining(" "));
        if (!onPath("apt-get") || !System.getProperty("user.name").equals("root")) {
            throw new IOException("The tests need " + missing
                    + "; \"test --quick\" needs none of them. On Debian, run: sudo sh -c '" + command + "'");
        }
        System.err.println("The tests need " + missing + ". Installing: " + command);
        ProcessBuilder apt = new ProcessBuilder("sh", "-c", command);
        apt.environment().put("DEBIAN_FRONTEND", "noninteractive");
        if (Checkout.run(apt) != 0) {
            throw new IOException("The installation failed, so the tests were stopped.");
        }
    }

    private static boolean onPath(String program) {
        return Stream.of(System.getenv()
                        .getOrDefault("PATH", "")
                        .concat(File.pathSeparator + "/usr/sbin")
                        .split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    private static boolean isLibrary(String library) {
        return Stream.of("/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/lib64", "/usr/lib")
                .anyMatch(folder -> Files.isRegularFile(Path.of(folder, library)));
    }
}
