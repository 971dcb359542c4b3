package proofplay.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import proofplay.api.files.GameFiles;
import proofplay.rules.orbit.Match;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;

/** The desktop client's frame rate on the largest starter map. */
final class OrbitFramesBenchmark {
    private static final int START_SECONDS = 4;
    private static final int END_SECONDS = 12;

    /** A game slows down rather than take a longer step than this. */
    private static final long LONGEST_FRAME_MILLIS = 200;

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
        try (DesktopClient client = new DesktopClient(home.resolve("home"), map.toString())) {
            long last = client.nextFrame();
            long start = last;
            Duration startCpu = Duration.ZERO;
            int frames = 0;
            long played = 0;
            while (played < END_SECONDS * 1000L) {
                long time = client.nextFrame();
                if (played < START_SECONDS * 1000L) {
                    start = time;
                    startCpu = client.cpu();
                } else {
                    frames++;
                }
                played += Math.min(LONGEST_FRAME_MILLIS, time - last);
                last = time;
            }
            figures.put("framesPerSecond", Math.round(frames * 1e4 / (last - start)) / 10.0);
            figures.put("cpuMsPerFrame", Math.round(client.cpu().minus(startCpu).toMillis() * 10.0 / frames) / 10.0);
        }
        return figures;
    }

    private static int fewestSatellites(Path map) throws IOException {
        Match match = new Match((OrbitLevel) GameFiles.readLevel(map).value());
        int fewest = match.swarm().size();
        while (match.tick() < END_SECONDS * Orbit.TICKS_PER_SECOND) {
            match.step();
            fewest = Math.min(fewest, match.swarm().size());
        }
        return fewest;
    }
}
