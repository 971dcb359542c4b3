package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;

/** The desktop client's frame rate on the largest starter map, in Xvfb and so on Mesa's software renderer. */
final class OrbitFramesBenchmark {
    private OrbitFramesBenchmark() {}

    static Map<String, Object> run() throws IOException, InterruptedException {
        Path home = Files.createDirectories(Benchmarks.ROOT.resolve("benchmarks/target/frames"));
        // Larger fleets, so that 10,000 satellites are left when the measuring ends.
        Path map = Files.writeString(
                home.resolve("map.yaml"),
                Files.readString(Benchmarks.ROOT.resolve("levels/orbit/12-ten-thousand.yaml"))
                        .replace("satellites: 1250", "satellites: 1500"));
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("fewestSatellites", fewestSatellites(map));
        Process screen = new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1120x720x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Map<?, ?> measured = Json.MAPPER.readValue(
                    play(map, ":" + screen.inputReader(UTF_8).readLine()), Map.class);
            measured.forEach((name, value) -> figures.put(String.valueOf(name), value));
        } finally {
            screen.destroy();
        }
        return figures;
    }

    private static String play(Path map, String display) throws IOException, InterruptedException {
        Path log = map.resolveSibling("log");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-cp",
                        Benchmarks.ROOT.resolve("game-client/target/game-client.jar")
                                + File.pathSeparator
                                + System.getProperty("java.class.path"),
                        FrameCounter.class.getName(),
                        map.toString())
                .redirectError(log.toFile());
        command.environment().remove("WAYLAND_DISPLAY");
        command.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "LIBGL_ALWAYS_SOFTWARE",
                        "1",
                        "PROOFPLAY_HOME",
                        map.resolveSibling("home").toString()));
        Process client = command.start();
        if (!client.waitFor(5, TimeUnit.MINUTES) || client.exitValue() != 0) {
            client.destroy();
            throw new IOException("The client did not finish; see " + log);
        }
        return new String(client.getInputStream().readAllBytes(), UTF_8);
    }

    private static int fewestSatellites(Path map) throws IOException {
        Match match = new Match((OrbitLevel) GameFiles.readLevel(map).value());
        int fewest = match.swarm().size();
        while (match.tick() < FrameCounter.END * Orbit.TICKS_PER_SECOND) {
            match.step();
            fewest = Math.min(fewest, match.swarm().size());
        }
        return fewest;
    }
}
