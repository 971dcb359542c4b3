package proofplay.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proofplay.api.Json;
import proofplay.api.client.Authoring;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.dusk.DuskLevel;
import tools.jackson.databind.JsonNode;

/**
 * The editor's frame rate on each game's largest level, in Chromium and on the desktop, while a mouse drags a piece to and fro. The site's process is
 * suspended meanwhile, so an edit that waited for it would never end.
 */
final class EditorBenchmark {
    private static final int WARM_UP_DRAGS = 2;
    private static final int DRAGS = 5;
    private static final long DRAG_MILLIS = 1500;

    /** Long enough for the draft to be saved. */
    private static final long REST_MILLIS = 800;

    private static final int DRAG_PIXELS = 72;

    private static final String OPENED = """
            new Promise((resolve) => {
              window.frameTimes = [];
              const frame = () => {
                frameTimes.push(Date.now());
                if (document.querySelector('h1')?.textContent === 'Editing Largest' && !/Reading/.test(document.body.textContent)) resolve();
                requestAnimationFrame(frame);
              };
              requestAnimationFrame(frame);
            })""";

    private interface Mouse {
        /** Along a row, in {@link #DRAG_MILLIS}. */
        void drag(int fromX, int toX, int y) throws IOException, InterruptedException;
    }

    private record Span(long start, long end) {}

    private final OwnPlatform platform;
    private final IssuedToken token;

    private EditorBenchmark(OwnPlatform platform) {
        this.platform = platform;
        Credentials maker = new Credentials("maker", UUID.randomUUID().toString());
        ProofplayClient.of(platform.url()).register(maker);
        token = ProofplayClient.of(platform.url()).signIn(maker);
    }

    static Map<String, ?> run() throws Exception {
        try (OwnPlatform platform = OwnPlatform.start(Map.of("PROOFPLAY_STARTER_LEVELS", ""));
                Chromium chromium = new Chromium(platform.data().resolve("chromium"))) {
            while (platform.waitingJobs() > 0) {
                Thread.sleep(1000);
            }
            EditorBenchmark benchmark = new EditorBenchmark(platform);
            Map<String, Object> figures = new LinkedHashMap<>();
            for (Level level : LargestLevels.all()) {
                figures.put(level.game().id() + "Browser", benchmark.inBrowser(chromium, level));
                figures.put(level.game().id() + "Desktop", benchmark.onDesktop(level));
                System.err.println(figures);
            }
            return figures;
        }
    }

    private Map<String, Number> inBrowser(Chromium chromium, Level level) throws Exception {
        Map<String, ?> cookie = Map.of("name", "proofplay-token", "value", token.token(), "url", platform.url());
        try (Chromium.Tab tab = chromium.open(
                platform.url() + "/editor/" + draft(level), OPENED, Map.of("Network.setCookie", cookie))) {
            tab.evaluate("measured");
            Span span = edit(
                    level,
                    Chromium.WIDTH,
                    Chromium.HEIGHT,
                    (fromX, toX, y) -> {
                        tab.mouse("mousePressed", fromX, y);
                        long start = System.currentTimeMillis();
                        for (long gone = 0; gone < DRAG_MILLIS; gone = System.currentTimeMillis() - start) {
                            tab.mouse("mouseMoved", fromX + (int) ((toX - fromX) * gone / DRAG_MILLIS), y);
                            Thread.sleep(4);
                        }
                        tab.mouse("mouseReleased", toX, y);
                    },
                    () -> tab.evaluate("Object.entries(localStorage).find(([key]) => /draft/.test(key))[1]")
                            .asString());
            return figures(
                    span,
                    tab.evaluate("frameTimes")
                            .valueStream()
                            .map(JsonNode::asLong)
                            .toList());
        }
    }

    private Map<String, Number> onDesktop(Level level) throws Exception {
        Path home = platform.data().resolve("client-" + level.game().id());
        new SavedSignIns(home.resolve("sign-ins"))
                .save(ProofplayClient.of(platform.url()).server(), token);
        draft(level);
        try (DesktopClient client = new DesktopClient(home, "--server", platform.url())) {
            client.await("Menu");
            client.xdotool("key Right Right Return");
            client.await("Create");
            client.xdotool("key Down Return");
            client.await("Largest");
            client.xdotool("key Return sleep 2");
            client.await("Editing");
            Span span = edit(
                    level,
                    DesktopClient.WIDTH,
                    DesktopClient.HEIGHT,
                    (fromX, toX, y) -> client.xdotool("mousemove %d %d mousedown 1 %s mouseup 1"
                            .formatted(
                                    fromX,
                                    y,
                                    IntStream.rangeClosed(1, DRAG_PIXELS)
                                            .mapToObj(step -> "sleep %s mousemove %d %d"
                                                    .formatted(
                                                            DRAG_MILLIS / 1000.0 / DRAG_PIXELS,
                                                            fromX + (toX - fromX) * step / DRAG_PIXELS,
                                                            y))
                                            .collect(Collectors.joining(" ")))),
                    () -> onlyFile(home.resolve("drafts")));
            List<Long> frames = new ArrayList<>(List.of(client.nextFrame()));
            while (frames.getLast() < span.end()) {
                frames.add(client.nextFrame());
            }
            return figures(span, frames);
        }
    }

    /** The member's only draft. */
    private long draft(Level level) {
        Authoring authoring =
                ProofplayClient.of(platform.url()).withToken(token.token()).authoring();
        authoring.drafts().items().forEach(draft -> authoring.deleteDraft(draft.id()));
        return authoring
                .startDraft("Largest", Json.write(Games.toTree(level)), "", null, null)
                .id();
    }

    /** It fails unless the drags have changed the draft that the device has {@code stored}. */
    private Span edit(Level level, int width, int height, Mouse mouse, Callable<String> stored) throws Exception {
        // The middle of what the editor's panels leave for the level.
        int x = (width - 230) / 2;
        int y = (height - (level instanceof DuskLevel ? 72 : 34)) / 2;
        long start = 0;
        signal("-STOP");
        try {
            for (int drag = 0; drag < WARM_UP_DRAGS + DRAGS; drag++) {
                start = drag == WARM_UP_DRAGS ? System.currentTimeMillis() : start;
                mouse.drag(x + drag % 2 * DRAG_PIXELS, x + (drag + 1) % 2 * DRAG_PIXELS, y);
                Thread.sleep(REST_MILLIS);
            }
            Span span = new Span(start, System.currentTimeMillis());
            Thread.sleep(REST_MILLIS);
            JsonNode kept = Json.MAPPER.readTree(
                    Json.MAPPER.readTree(stored.call()).findValue("level").asString());
            if (kept.equals(Json.MAPPER.readTree(GameFiles.toJson(level)))) {
                throw new IllegalStateException("The drags changed nothing.");
            }
            return span;
        } finally {
            signal("-CONT");
        }
    }

    private static String onlyFile(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return Files.readString(
                    files.filter(Files::isRegularFile).findFirst().orElseThrow());
        }
    }

    private void signal(String name) throws IOException, InterruptedException {
        if (new ProcessBuilder(
                                "kill",
                                name,
                                String.valueOf(platform.processOf("web-ui.jar").pid()))
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("The site's process took no " + name + ".");
        }
    }

    private static Map<String, Number> figures(Span span, List<Long> all) {
        List<Long> frames = all.stream()
                .filter(time -> time >= span.start() && time <= span.end())
                .toList();
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("framesPerSecond", Math.round(frames.size() * 1000.0 / (span.end() - span.start())));
        figures.put(
                "slowestSecond",
                frames.stream()
                        .filter(from -> from + 1000 <= span.end())
                        .mapToLong(from -> frames.stream()
                                .filter(time -> time > from && time <= from + 1000)
                                .count())
                        .min()
                        .orElseThrow());
        figures.put(
                "longestFrameMs",
                IntStream.range(1, frames.size())
                        .mapToLong(at -> frames.get(at) - frames.get(at - 1))
                        .max()
                        .orElseThrow());
        return figures;
    }
}
