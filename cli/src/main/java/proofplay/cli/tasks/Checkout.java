package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder that the launcher script stands in, and the programs built there. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("proofplay.root", "")).toAbsolutePath();

    private Checkout() {}

    static List<String> program(String module, String... javaOptions) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(javaOptions));
        command.add("--enable-native-access=ALL-UNNAMED");
        if (Runtime.version().feature() >= 23) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        command.addAll(List.of(
                "-jar", ROOT.resolve(module + "/target/" + module + ".jar").toString()));
        return command;
    }

    /** Runs a program in the foreground, ending it if this one is ended, and returns its exit code. */
    static int run(ProcessBuilder program) throws IOException {
        Process process = program.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.onExit().join().exitValue();
    }
}
