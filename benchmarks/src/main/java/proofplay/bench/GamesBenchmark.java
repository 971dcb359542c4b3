package proofplay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.bench.games.Puzzle;
import proofplay.rules.packaged.PackagedGame;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Solvers;
import proofplay.wasm.Conversion;
import proofplay.wasm.GamePackage;

/** Builds examples/sokoban, and times its runs, the search on Microban, and an import. */
final class GamesBenchmark {
    static final Path PACKAGE = Benchmarks.ROOT.resolve("benchmarks/target/sokoban.game");

    private static final int IMPORTED = 1000;
    private static final int IMPORTED_MOVES = 100;
    private static final Duration EACH_BOARD = Duration.ofSeconds(10);

    private GamesBenchmark() {}

    static Map<String, Object> run() throws Exception {
        Path home = Files.createTempDirectory("proofplay-bench");
        try {
            command(home, "game", "build", Benchmarks.ROOT.resolve("examples/sokoban"), "--out", PACKAGE);
            Map<String, Object> figures = new LinkedHashMap<>();
            timeRuns(figures);
            search(figures);
            timeImports(home, figures);
            return figures;
        } finally {
            try (Stream<Path> files = Files.walk(home)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void timeRuns(Map<String, Object> figures) throws RunnerException {
        Map<String, Double> millis = Timings.of(SokobanTimings.class).stream()
                .collect(Collectors.toMap(
                        result -> result.getPrimaryResult().getLabel(),
                        result -> result.getPrimaryResult().getScore()));
        double inModule = Objects.requireNonNull(millis.get("longRunInModule"));
        double inJava = Objects.requireNonNull(millis.get("longRunInJava"));
        figures.put("verify500MovesMs", rounded(Objects.requireNonNull(millis.get("briefRunFromFiles"))));
        figures.put("moveInModuleNs", rounded(inModule * 1e6 / SokobanTimings.LONG_RUN));
        figures.put("moveInJavaNs", rounded(inJava * 1e6 / SokobanTimings.LONG_RUN));
        figures.put("moduleOverJava", rounded(inModule / inJava));
    }

    /** One board at a time, on one thread, with the standard memory. */
    private static void search(Map<String, Object> figures) throws IOException {
        String folder = System.getenv()
                .getOrDefault(
                        "PROOFPLAY_SOKOBAN",
                        Benchmarks.ROOT.resolve("../shared/cases/sokoban").toString());
        Path microban = Path.of(folder, "Microban.txt");
        if (Files.notExists(microban)) {
            System.err.println(
                    "The search is left out: set PROOFPLAY_SOKOBAN to a folder that has David W. Skinner's Microban.txt.");
            return;
        }
        PackagedGame game = GamePackage.read(PACKAGE).game();
        List<Conversion.Board> boards = Conversion.of(game, GameFiles.collectionText(Files.readAllBytes(microban), ""))
                .boards();
        List<Integer> unproved = new ArrayList<>();
        long slowest = 0;
        for (int i = 0; i < boards.size(); i++) {
            long start = System.nanoTime();
            Outcome outcome = Solvers.of(game)
                    .orElseThrow()
                    .solve(Objects.requireNonNull(boards.get(i).level()), Effort.of(EACH_BOARD));
            if (outcome instanceof Outcome.Solved solved && solved.optimal()) {
                slowest = Math.max(slowest, System.nanoTime() - start);
            } else {
                unproved.add(i + 1);
                System.err.println("Microban " + (i + 1) + " is not proved.");
            }
        }
        figures.put("microbanProved", boards.size() - unproved.size());
        figures.put("microbanUnproved", unproved);
        figures.put("slowestProofSeconds", rounded(slowest / 1e9));
    }

    /** One on a site that has only just started, and one straight after it. */
    private static void timeImports(Path home, Map<String, Object> figures) throws IOException {
        String password = UUID.randomUUID().toString();
        Path first = collection(home, "first", 100);
        Path second = collection(home, "second", 100 + IMPORTED);
        try (OwnPlatform platform = OwnPlatform.start(Map.of(
                "PROOFPLAY_ADMIN_PASSWORD", password, "PROOFPLAY_RATE_LIMITS", "on", "PROOFPLAY_STARTER_LEVELS", ""))) {
            ProofplayClient visitor = ProofplayClient.of(platform.url());
            IssuedToken token = visitor.signIn(new Credentials("admin", password));
            new SavedSignIns(home.resolve("sign-ins")).save(visitor.server(), token);
            ProofplayClient admin = visitor.withToken(token.token());
            admin.games().install(GamePackage.bytes(PACKAGE));
            admin.games().allowImport("admin", 1);
            figures.put("firstImportSeconds", timeImport(home, first, platform));
            figures.put("secondImportSeconds", timeImport(home, second, platform));
        }
    }

    private static Path collection(Path home, String name, int firstSeed) throws IOException {
        return Files.writeString(
                home.resolve(name + ".sok"),
                IntStream.range(0, IMPORTED)
                        .mapToObj(i -> Puzzle.of(firstSeed + i, IMPORTED_MOVES))
                        .map(puzzle -> String.join("\n", puzzle.rows()) + "\nSolution\n" + puzzle.moves() + "\n\n")
                        .collect(Collectors.joining()));
    }

    /** From the command's start until every level is published. */
    private static double timeImport(Path home, Path collection, OwnPlatform platform) throws IOException {
        long start = System.nanoTime();
        long published = command(home, "import", collection, "--server", platform.url(), "--json")
                .lines()
                .filter(line -> line.contains("\"published\""))
                .count();
        if (published != IMPORTED) {
            throw new IOException("Only " + published + " levels were published.");
        }
        return rounded((System.nanoTime() - start) / 1e9);
    }

    static String command(Path home, Object... arguments) throws IOException {
        ProcessBuilder launcher =
                new ProcessBuilder(Stream.concat(Stream.of(Benchmarks.ROOT.resolve("proofplay")), Stream.of(arguments))
                        .map(Object::toString)
                        .toList());
        launcher.environment().put("PROOFPLAY_HOME", home.toString());
        Process process =
                launcher.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("\"proofplay " + arguments[0] + "\" failed.");
        }
        return out;
    }

    static double rounded(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
