package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proofplay.api.files.GameFiles;
import proofplay.testing.Samples;
import proofplay.wasm.Conversion;
import proofplay.wasm.GamePackage;

/** The example games, each built once by {@code game build}. */
final class Examples {
    private static final Map<String, Path> BUILT = new HashMap<>();

    private Examples() {}

    static synchronized Path file(String name) throws IOException {
        Needs.COMPILERS.orSkip();
        if (!BUILT.containsKey(name)) {
            Path home = Platform.folder();
            Platform.Result built = Platform.run(
                    Platform.command(
                            home,
                            "game",
                            "build",
                            Samples.ROOT.resolve("examples").resolve(name)),
                    "");
            assertThat(built.exit()).as(built.err()).isZero();
            BUILT.put(name, home.resolve(name + ".game"));
        }
        return BUILT.get(name);
    }

    /** The folder of published collections, which are not in the repository. The calling test is skipped if there is none. */
    static Path collections() {
        String named = System.getProperty("proofplay.sokoban", "");
        assumeTrue(!named.isEmpty() && Files.isDirectory(Path.of(named)), "proofplay.sokoban names no folder");
        return Path.of(named);
    }

    static List<Conversion.Board> boards(GamePackage game, Path collection) throws IOException {
        return Conversion.of(game.game(), GameFiles.collectionText(Files.readAllBytes(collection), ""))
                .boards();
    }

    /** Rows of a board's number, its fewest moves, and a solution with so many. */
    static List<String[]> microbanSolutions() throws IOException {
        return Files.readAllLines(collections().resolve("Microban-fewest-moves.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }
}
