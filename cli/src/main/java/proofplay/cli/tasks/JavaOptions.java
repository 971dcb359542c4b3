package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The options of the services' JVMs. */
final class JavaOptions {
    private JavaOptions() {}

    /** {@code PROOFPLAY_JAVA_OPTIONS} come last, so they win. The serial collector is left out if they choose one, since a JVM refuses two. */
    static List<String> common() {
        List<String> given = given();
        return Stream.concat(
                        given.stream().anyMatch(option -> option.matches("-XX:\\+Use\\w+GC"))
                                ? Stream.of("-XX:+ExitOnOutOfMemoryError")
                                : Stream.of("-XX:+ExitOnOutOfMemoryError", "-XX:+UseSerialGC"),
                        given.stream())
                .toList();
    }

    /** Only a JVM can judge them. Agents are left out of the trial, since one may wait for a debugger. */
    static void check() throws IOException {
        if (given().isEmpty()) {
            return;
        }
        List<String> command = new ArrayList<>(List.of(Checkout.JAVA));
        common().stream()
                .filter(option -> !option.matches("-(agentlib|agentpath|javaagent):.*"))
                .forEach(command::add);
        command.add("-version");
        Process trial = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(trial.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (trial.onExit().join().exitValue() != 0) {
            throw new IOException("Java refuses PROOFPLAY_JAVA_OPTIONS: "
                    + said.lines().limit(2).collect(Collectors.joining(". ")));
        }
    }

    private static List<String> given() {
        return Pattern.compile("\\s+")
                .splitAsStream(System.getenv().getOrDefault("PROOFPLAY_JAVA_OPTIONS", ""))
                .filter(option -> !option.isEmpty())
                .toList();
    }
}
