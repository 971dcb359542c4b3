package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.FileError;
import proofplay.rules.Replay;
import proofplay.testing.Walk;
import proofplay.wasm.Conversion;
import proofplay.wasm.GamePackage;

/** Chromium must judge every run as the JVM does, down to the instructions that it took. */
class EnginesTest {
    private static Tab tab;

    @BeforeAll
    static void open() throws IOException {
        tab = Tab.visitor();
        tab.open("/play");
    }

    @AfterAll
    static void close() {
        if (tab != null) {
            tab.close();
        }
    }

    @Test
    void rulesThatMisbehaveGetTheSameVerdicts() {
        String manifest = Walk.manifest("walk", true);
        List<List<String>> runs = Stream.concat(Walk.HOSTILE.stream().map(List::getFirst), Stream.of("q", "b", "bb"))
                .map(moves -> List.of(
                        new String(Walk.level("walk", 4), UTF_8), new String(Walk.moves("walk", "a" + moves), UTF_8)))
                .collect(Collectors.toCollection(ArrayList::new));
        runs.add(List.of(
                new String(Walk.level("walk", Walk.ENDLESS_GOAL), UTF_8),
                runs.getFirst().get(1)));

        assertThat(agreed(new GamePackage(Walk.file(manifest, Walk.module(), Map.of())), runs))
                .hasSize(Walk.HOSTILE.size() + 4);

        byte[] forbidden = Walk.module("(memory 1)", "(import \"env\" \"now\" (func)) (memory 1)");
        assertThatThrownBy(() -> new GamePackage(Walk.file(manifest, forbidden, Map.of())))
                .hasMessage(inBrowser(manifest, forbidden, runs).getFirst());
    }

    @Test
    void aReactorWithAFunctionTooLargeForOneMethodEndsTheSame() {
        String count = "(i32.store (i32.const 8) (i32.add (i32.load (i32.const 8)) (i32.const 1)))";
        byte[] module =
                Walk.module("(memory 1)", "(memory 1) (func (export \"_initialize\") " + count.repeat(4000) + ")");
        List<String> run =
                List.of(new String(Walk.level("walk", 4), UTF_8), new String(Walk.moves("walk", "ab"), UTF_8));

        assertThat(agreed(new GamePackage(Walk.file(Walk.manifest("walk", false), module, Map.of())), List.of(run)))
                .singleElement()
                .asString()
                .contains("\"strides\":4001");
    }

    @Test
    void theExamplesStartersEndTheSame() throws IOException {
        for (String name : List.of("sokoban", "lander")) {
            GamePackage file = GamePackage.read(Examples.file(name));
            List<List<String>> runs = file.starters().stream()
                    .map(starter -> List.of(
                            GameFiles.toJson(GameFiles.readLevel(file.games(), starter.level())
                                    .value()),
                            new String(starter.solution(), UTF_8)))
                    .toList();

            assertThat(agreed(file, runs))
                    .isNotEmpty()
                    .allMatch(verdict -> verdict.startsWith("{\"verdict\":\"solved\""));
        }
    }

    @Test
    void everyPublishedBoardReadsAndEachPublishedSolutionWinsTheSame() throws IOException {
        GamePackage sokoban = GamePackage.read(Examples.file("sokoban"));
        List<Conversion.Board> microban =
                Examples.boards(sokoban, Examples.collections().resolve("Microban.txt"));
        List<String[]> solutions = Examples.microbanSolutions();
        List<List<String>> runs = new ArrayList<>();
        solutions.forEach(row -> runs.add(run(microban.get(Integer.parseInt(row[0]) - 1), row[2])));
        for (String name :
                List.of("Microban_II.txt", "SokEvo.sok", "dh5.sok", "Disciple.sok", "boxoban-hard-000.txt")) {
            Examples.boards(sokoban, Examples.collections().resolve(name))
                    .forEach(board -> runs.add(run(board, "lurd")));
        }

        List<String> verdicts = agreed(sokoban, runs);

        for (int i = 0; i < solutions.size(); i++) {
            assertThat(verdicts.get(i))
                    .startsWith("{\"verdict\":\"solved\",\"metrics\":{\"moves\":"
                            + solutions.get(i)[1] + ",");
        }
    }

    private static List<String> run(Conversion.Board board, String moves) {
        return List.of(GameFiles.toJson(board.level()), new String(Walk.moves("sokoban", moves), UTF_8));
    }

    private static List<String> agreed(GamePackage file, List<List<String>> runs) {
        List<String> verdicts = inBrowser(Json.write(file.info().manifest()), file.module(), runs);
        assertThat(verdicts)
                .containsExactlyElementsOf(
                        runs.stream().map(run -> onTheJvm(file, run)).toList());
        return verdicts;
    }

    private static String onTheJvm(GamePackage file, List<String> run) {
        try {
            Replay replay = GameFiles.readLevel(file.games(), run.get(0).getBytes(UTF_8))
                    .value()
                    .replay(GameFiles.readSolution(file.game(), run.get(1).getBytes(UTF_8))
                            .value());
            while (replay.verdict().isEmpty()) {
                replay.step();
            }
            return Json.write(replay.verdict().get().toTree()) + "\n" + replay.stateHash();
        } catch (InvalidFileException e) {
            FileError first = e.errors().getFirst();
            return new FileError(first.file(), first.path(), null, first.message()).describe();
        }
    }

    private static List<String> inBrowser(String manifest, byte[] module, List<List<String>> runs) {
        Object verdicts = tab.page()
                .evaluate("""
                async ([manifest, module, runs]) => {
                  const bytes = Int8Array.from(atob(module), (letter) => letter.charCodeAt(0));
                  const game = (await import('/player/player.js')).game(manifest, bytes);
                  return JSON.stringify(JSON.parse(runs).map(([level, solution]) => game.judge(level, solution)));
                }""", List.of(manifest, Base64.getEncoder().encodeToString(module), Json.write(runs)));
        return List.of(Json.MAPPER.readValue((String) verdicts, String[].class));
    }
}
