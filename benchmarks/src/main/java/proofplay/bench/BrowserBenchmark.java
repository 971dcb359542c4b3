package proofplay.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proofplay.api.Json;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.orbit.Orbit;
import proofplay.rules.orbit.OrbitLevel;
import proofplay.rules.orbit.OrbitReplay;
import tools.jackson.databind.JsonNode;

/** The browser player in Chromium: its size, the time until a level can be played, and Orbit's pace in a crowd. */
final class BrowserBenchmark {
    private static final int OPENINGS_PER_GAME = 5;
    private static final int CROWD = 10_000;
    private static final Path MAP = Benchmarks.ROOT.resolve("levels/orbit/12-ten-thousand.yaml");

    /** The player takes input from the moment that it adds its canvas, and has drawn by the next frame. */
    private static final String OPENING = """
            new Promise((resolve) => {
              const look = () => document.querySelector('proofplay-player canvas')
                  ? requestAnimationFrame(() => resolve({
                      millis: performance.now(),
                      bytes: performance.getEntriesByType('resource').filter((file) => file.name.endsWith('.js'))
                          .reduce((sum, file) => sum + file.encodedBodySize, 0),
                    }))
                  : setTimeout(look, 2);
              look();
            })""";

    private static final String TICKS = """
            new Promise((resolve) => addEventListener('load', resolve)).then(async () => {
              const replay = (await import('/player/player.js')).replay(%s, %s);
              const millis = [];
              for (let start = performance.now(); replay.step(); start = performance.now()) {
                millis.push(performance.now() - start);
              }
              return millis;
            })""";

    /** Five seconds of play, after one to settle. */
    private static final String FRAMES = """
            new Promise((resolve) => addEventListener('load', () => {
              const player = document.querySelector('proofplay-player');
              const times = [];
              const frame = (now) => {
                if (player.querySelector('.pp-card')) return resolve([]);
                if (player.querySelector('canvas')) times.push(now);
                if (now - times[0] > 6000) return resolve(times.filter((time) => time - times[0] > 1000));
                requestAnimationFrame(frame);
              };
              requestAnimationFrame(frame);
            }))""";

    private final Map<String, Number> figures = new LinkedHashMap<>();
    private final Chromium chromium;
    private final String url;

    private BrowserBenchmark(Chromium chromium, String url) {
        this.chromium = chromium;
        this.url = url;
    }

    static Map<String, ?> run() throws IOException {
        try (OwnPlatform platform = OwnPlatform.start();
                Chromium chromium = new Chromium(platform.data().resolve("chromium"))) {
            BrowserBenchmark benchmark = new BrowserBenchmark(chromium, platform.url());
            Level map = GameFiles.readLevel(MAP).value();
            Solution win = GameFiles.readSolution(map.game(), GameFiles.solutionBeside(MAP))
                    .value();
            benchmark.simulate((OrbitLevel) map, win);
            benchmark.open();
            benchmark.draw(map);
            return benchmark.figures;
        }
    }

    private void open() {
        List<Double> times = new ArrayList<>();
        for (Game game : Games.all()) {
            for (var level : ProofplayClient.of(url)
                    .levels(LevelQuery.ALL.game(game.id()).limit(OPENINGS_PER_GAME))
                    .items()) {
                JsonNode opened = chromium.visit(url + "/levels/" + level.id() + "/play", OPENING);
                times.add(opened.path("millis").asDouble());
                figures.put("scriptGzipBytes", opened.path("bytes").asInt());
            }
        }
        System.err.println("Openings, in ms: " + times.stream().map(Math::round).toList());
        times.sort(null);
        figures.put("playableP50Ms", Math.round(times.get(times.size() / 2)));
        figures.put("playableMaxMs", Math.round(times.getLast()));
    }

    /** Only the ticks at which the JVM's replay has the whole crowd are counted. */
    private void simulate(OrbitLevel map, Solution win) {
        JsonNode millis = chromium.visit(
                url + "/play", TICKS.formatted(Json.write(GameFiles.toJson(map)), Json.write(GameFiles.toJson(win))));
        List<Double> crowded = new ArrayList<>();
        for (OrbitReplay replay = map.replay(win); replay.verdict().isEmpty(); replay.step()) {
            if (replay.match().swarm().size() >= CROWD) {
                crowded.add(millis.path(replay.tick()).asDouble());
            }
        }
        double mean = crowded.stream().mapToDouble(each -> each).average().orElseThrow();
        crowded.sort(null);
        figures.put("orbitTicksAt10k", crowded.size());
        figures.put("orbitMsPerTick10k", Math.round(mean * 100) / 100.0);
        figures.put("orbitSlowestTickMs", Math.round(crowded.getLast() * 10) / 10.0);
        figures.put("orbitTimesRealTime", Math.round(1000.0 / Orbit.TICKS_PER_SECOND / mean));
    }

    private void draw(Level map) {
        String id = ProofplayClient.of(url)
                .levels(LevelQuery.ALL.game(map.game().id()))
                .items()
                .stream()
                .filter(level -> level.title().equals(map.info().title()))
                .findFirst()
                .orElseThrow()
                .id();
        JsonNode times = chromium.visit(url + "/levels/" + id + "/play", FRAMES);
        if (times.size() < 2) {
            throw new IllegalStateException("The match did not run.");
        }
        double seconds = (times.get(times.size() - 1).asDouble() - times.get(0).asDouble()) / 1000;
        figures.put("orbitFramesPerSecond10k", Math.round((times.size() - 1) / seconds));
    }
}
