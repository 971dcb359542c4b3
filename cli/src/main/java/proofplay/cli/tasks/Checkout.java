package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder that the launcher script stands in, a checkout or an unpacked archive, and the programs there. */
public final class Checkout {
    public static final Path ROOT =
            Path.of(System.getProperty("proofplay.root", "")).toAbsolutePath();

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Checkout() {}

    /** Refuses a task that needs the sources, when there are none. */
    static void require(String task) {
        if (isArchive(ROOT)) {
            throw new IllegalArgumentException("\"proofplay " + task + "\" works only in a checkout of the sources.");
        }
    }

    /** The path of a script that has a twin for Windows. */
    static String script(String name) {
        return ROOT.resolve(System.getProperty("os.name").startsWith("Windows") ? name + ".cmd" : name)
                .toString();
    }

    static Path jar(String module) {
        return ROOT.resolve(isArchive(ROOT) ? "app" : module + "/target").resolve(module + ".jar");
    }

    static List<String> program(String module, String... javaOptions) {
        if (isArchive(ROOT) && !Files.exists(jar(module))) {
            throw new IllegalArgumentException("This archive of Proofplay does not hold " + module + ".");
        }
        List<String> command = new ArrayList<>();
        command.add(JAVA);
        command.addAll(List.of(javaOptions));
        command.add("--enable-native-access=ALL-UNNAMED");
        if (Runtime.version().feature() >= 23) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        command.addAll(List.of("-jar", jar(module).toString()));
        return command;
    }

    /** Runs a program in the foreground, and returns its exit code. */
    static int run(ProcessBuilder program) throws IOException {
        return start(program.inheritIO()).onExit().join().exitValue();
    }

    /** Starts a program that is ended if this one is. */
    static Process start(ProcessBuilder program) throws IOException {
        Process process = program.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process;
    }

    static boolean isArchive(Path folder) {
        return Files.exists(folder.resolve("app/cli.jar"));
    }
}
