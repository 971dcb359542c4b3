package proofplay.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Budget;
import proofplay.rules.Fingerprint;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Replay;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.tree.Value;
import proofplay.solvers.Effort;
import proofplay.solvers.Outcome;
import proofplay.solvers.Solver;
import proofplay.solvers.Solvers;
import proofplay.testing.Walk;
import proofplay.view.Canvas;
import proofplay.view.Look;
import proofplay.view.Looks;
import proofplay.view.Play;
import proofplay.view.Preferences;
import proofplay.view.Session;
import proofplay.view.art.Art;
import proofplay.view.edit.Change;
import proofplay.view.edit.Setting;
import proofplay.view.edit.Sketch;
import proofplay.view.edit.Workbench;
import proofplay.view.input.Inputs;
import proofplay.view.input.PointerEvent;

class PackagedGameTest {
    private static final String MANIFEST = Walk.manifest("walk", false);
    private static final String AIMED = MANIFEST.replace("\"Do a\"", "\"Do a\", \"aimed\": true, \"swipe\": \"right\"");
    private static final GamePackage WALK = new GamePackage(Walk.file("walk"));

    @Test
    void aLevelIsStoredAsTheGameReadItAndItsWordsDoNotChangeItsFingerprint() {
        Level typed = GameFiles.readNewLevel(
                        WALK.games(),
                        "game: Walk\nformat: 1\ntitle: Seven\nAuthor: A. Walker\nGOAL: '007'".getBytes(UTF_8))
                .value();

        assertThat(GameFiles.toJson(typed))
                .isEqualTo("{\"format\":1,\"game\":\"walk\",\"title\":\"Seven\",\"author\":\"A. Walker\",\"goal\":7}");
        assertThat(Fingerprint.of(typed)).isEqualTo(Fingerprint.of(level(7))).isNotEqualTo(Fingerprint.of(level(8)));
    }

    @Test
    void aLevelsErrorsHaveTheirPathAndLine() {
        assertThatThrownBy(() -> GameFiles.readLevel(
                        WALK.games(), "game: walk\nformat: 1\ntitle: Far\ngoal: 5000".getBytes(UTF_8)))
                .hasMessage("line 4, goal: Expected a whole number from 1 to 999, but found \"5000\".");
        assertThatThrownBy(() -> GameFiles.readLevel(Walk.level("walk", 4)))
                .hasMessageContaining("Unknown word \"walk\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2(A b) 2a    | solved
            bbbaaaa      | solved
            bb           | The moves end before
            bbbb         | Move 4 is not allowed. Too far.
            abx          | At character 3, expected one of the letters a, b.
            2(ab         | At character 5, expected ).
            999(9999a)   | more than the limit of 1000000 moves
            """)
    void movesAreReadWhateverTheirCaseAndEndAtTheWin(String moves, String expected) {
        String result;
        try {
            result = level(10).verify(moves(moves), Budget.standard()).toTree().toString();
        } catch (InvalidFileException e) {
            result = e.getMessage();
        }
        assertThat(result).contains(expected);
    }

    @Test
    void aVerdictInBatchesIsTheOneThatSingleStepsGive() {
        Random random = new Random(4);
        Set<Object> kinds = new HashSet<>();
        for (int i = 0; i < 300; i++) {
            Level level = level(1 + random.nextInt(80));
            Solution moves = moves(random.ints(random.nextInt(50), 0, 2)
                    .mapToObj(input -> input == 0 ? "a" : "b")
                    .collect(Collectors.joining()));
            Replay replay = level.replay(moves);
            while (replay.verdict().isEmpty()) {
                replay.step();
            }
            assertThat(replay.verdict()).contains(level.verify(moves, Budget.standard()));
            kinds.add(replay.verdict().get().getClass());
        }
        assertThat(kinds).hasSize(3);
    }

    @Test
    void aRealTimeRunHoldsItsInputsUntilTheNextChangeAndEndsWithItsTime() {
        GamePackage timed = new GamePackage(Walk.file(
                MANIFEST.replace("\"keys\"", "\"ticks\": 10, \"seconds\": 2, \"keys\""), Walk.module(), Map.of()));
        Solution run = Games.readSolution(
                timed.game(),
                Map.of(
                        "format",
                        1,
                        "game",
                        "walk",
                        "inputs",
                        List.of(List.of(0, ""), List.of(2, "A"), List.of(3, "a"), List.of(4, ""))));
        Function<Integer, Verdict> to = goal -> GameFiles.readLevel(timed.games(), Walk.level("walk", goal))
                .value()
                .verify(run, Budget.standard());

        assertThat(run.content()).containsEntry("inputs", List.of(List.of(2, "a"), List.of(4, "")));
        assertThat(to.apply(9)).isEqualTo(new Verdict.Solved(Map.of("steps", 5L, "strides", 2L)));
        assertThat(to.apply(25).toTree()).containsEntry("step", 20).containsEntry("verdict", "unsolved");
        assertThat(Stream.of(WALK, timed))
                .map(file -> Looks.of(file.game())
                        .workbench(Preferences.DEFAULT)
                        .orElseThrow()
                        .hasSolver())
                .containsExactly(true, false);
        assertThat(timed.game().metrics().getFirst().show(5)).isEqualTo("0:00.50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "interface": 1 | "interface": 2 | line 1, interface: This game needs interface 2
            "id": "walk"   | "id": "dusk"   | A built-in game has this id.
            "id": "walk"   | "id": "../x"   | An id starts with a letter
            "metrics"      | "metric"       | Did you mean "metrics"?
            "letter": "b"  | "letter": "a"  | inputs[1].letter: Each input needs a letter of its own
            ["goal"]       | ["title"]      | one that every level has
            "name": "Walk" | "name": "W", "licence": "mit"    | the choices are all-rights-reserved, cc-by
            "name": "Walk" | "name": "W", "background": null  | Expected a colour in quotes
            """)
    void aManifestsErrorsNameTheirPlace(String found, String replacement, String error) {
        assertThatThrownBy(
                        () -> new GamePackage(Walk.file(MANIFEST.replace(found, replacement), Walk.module(), Map.of())))
                .hasMessageContaining("game.yaml: ")
                .hasMessageContaining(error);
    }

    @Test
    void theSearchProvesTheFewestStepsAndItsHintsLeadThere() {
        Solver solver = Solvers.of(WALK.game()).orElseThrow();
        Outcome.Solved best = (Outcome.Solved) solver.solve(level(11), effort());
        Solution position = moves("a");
        for (int i = 0; i < 4; i++) {
            position = solver.hinter()
                    .orElseThrow()
                    .hint(level(11), position, effort())
                    .orElseThrow()
                    .position();
        }

        assertThat(best.optimal()).isTrue();
        assertThat(best.metrics()).containsEntry("steps", 5L);
        assertThat(level(11).verify(position, Budget.standard())).isInstanceOf(Verdict.Solved.class);
        assertThat(solver.hinter().orElseThrow().hint(level(11), position, effort()))
                .isEmpty();
    }

    @Test
    void theSearchClaimsOnlyWhatItHasShown() {
        GamePackage even = new GamePackage(Walk.file(
                MANIFEST, Walk.module("3 (; stride ;)", "4", "$walk (i32.const 1)", "$walk (i32.const 2)"), Map.of()));
        GamePackage byStrides =
                new GamePackage(Walk.file(MANIFEST.replace(", \"counts\": \"steps\"", ""), Walk.module(), Map.of()));
        GamePackage stateless = new GamePackage(
                Walk.file(MANIFEST, Walk.module("(call $state (i32.const 0)", "(call $state (i32.const 8)"), Map.of()));

        assertThat(solve(even, 9, effort())).isInstanceOf(Outcome.Unsolvable.class);
        assertThat(solve(even, 901, effort().withMemory(1000))).isInstanceOf(Outcome.Unknown.class);
        assertThat(solve(even, 901, Effort.of(Duration.ZERO))).isInstanceOf(Outcome.Unknown.class);
        assertThat(((Outcome.Solved) solve(byStrides, 9, effort())).optimal()).isFalse();
        assertThat(((Outcome.Unknown) solve(stateless, 8, effort())).reason()).contains("does not replay");
    }

    @Test
    void aProofIsDroppedWhereTheLevelShowsThatTheBoundIsWrong() {
        GamePackage hopeless = withBound("(i32.const -1)");
        GamePackage shunsStrides =
                withBound("(i32.mul (i32.const 50) (i32.eq (i32.load (i32.const 0)) (i32.const 3)))");
        GamePackage tooHigh = withBound("(i32.const 9)");

        assertThat(Stream.of(hopeless, shunsStrides))
                .map(file ->
                        ((Outcome.Solved) solve(file, 6, effort())).metrics().get("steps"))
                .containsExactly(2L, 2L);
        assertThat(((Outcome.Solved) solve(tooHigh, 6, effort())).optimal()).isFalse();
        assertThat(((Outcome.Solved) solve(withBound("(i32.const 1)"), 6, effort())).optimal())
                .isTrue();
    }

    @Test
    void theChecksSearchAStarterWithNoSolutionAndFindItsDuplicates() {
        GamePackage even = new GamePackage(Walk.file(
                MANIFEST,
                Walk.module("3 (; stride ;)", "4", "$walk (i32.const 1)", "$walk (i32.const 2)"),
                Map.of(
                        "levels/a.json",
                        Walk.level("walk", 6),
                        "levels/b.json",
                        Walk.level("walk", 5),
                        "levels/c.json",
                        Walk.level("walk", 6.0))));

        assertThat(Inspection.of(even).stream()
                        .filter(finding -> finding.check().startsWith("levels/")))
                .map(finding -> finding.passed() + " " + finding.detail().substring(0, 24))
                .containsExactly(
                        "true solved by the search, St",
                        "false It cannot be beaten. No ",
                        "false It has the identity of a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (; drawn ;)                | (; honest ;)                                                        | ''
            (; drawn ;)                | (i32.store (i32.const 8) (i32.const 9))                             | Play goes differently after draw
            (; drawn ;)                | (unreachable)                                                       | crashed in draw
            (call $state (i32.const 0) | (call $state (i32.const 12)                                         | The state must hold all
            (memory 1)                 | (memory 1) (func (export "bound") (result i32) (i32.const 3))       | too high: after step 1 it gave 3, but a win took 1 more. The moves were "ab".
            (export "draw")            | (export "Draw")                                                     | Did you mean draw?
            (memory 1)                 | (memory 1) (func (export "identity") (result i32) (i32.const 19))   | must return utf8(text)
            0xffff0000                 | 0xff0000                                                            | All that it draws is transparent
            "goal\\00"                | "gaol\\00"                                                          | read "gaol", which game.yaml does not list
            (call $rect (f32.const 0)  | (call $rect (f32.const 3)                                           | Call size in read
            3 (; stride ;)             | 2                                                                   | Its solution does not win
            """)
    void theChecksFindABrokenPromise(String found, String replacement, String finding) {
        GamePackage file = new GamePackage(Walk.file(
                MANIFEST,
                Walk.module(found, replacement),
                Map.of("levels/a.json", Walk.level("walk", 4), "levels/a.solution.json", Walk.moves("walk", "ab"))));

        String failures = Inspection.of(file).stream()
                .filter(each -> !each.passed())
                .map(Inspection.Finding::detail)
                .collect(Collectors.joining());

        assertThat(failures).contains(finding).matches(text -> text.isEmpty() == finding.isEmpty());
    }

    @Test
    void aPlayerUndoesRedoesAndWinsAndATrapEndsPlayAsALoss() {
        GamePackage hostile = new GamePackage(Walk.file(Walk.manifest("walk", true), Walk.module(), Map.of()));
        Look look = Looks.of(hostile.game());
        Play play = look.play(
                GameFiles.readLevel(hostile.games(), Walk.level("walk", 5)).value(), Session.silent(new Inputs()));
        IntConsumer press = input -> play.press(0, look.binds().get(input));

        IntStream.of(1, 1, 0).forEach(press);
        assertThat(play.position().orElseThrow().content()).containsEntry("moves", "ba");
        play.perform(Play.Command.RESTART);
        play.perform(Play.Command.REDO);
        press.accept(6);
        play.update(1, 1);
        assertThat(play.outcome()).contains(new Play.Loss("The game's rules crashed in step.", Map.of()));
        play.perform(Play.Command.UNDO);
        IntStream.of(0, 0).forEach(press);
        play.update(1, 1);

        assertThat(((Play.Win) play.outcome().orElseThrow()).solution().content())
                .containsEntry("moves", "baa");
    }

    @Test
    void aPlayerReadsTheGoalAndThenWhyAMoveIsRefused() {
        GamePackage file = new GamePackage(
                Walk.file(MANIFEST.replace("\"keys\"", "\"tagline\": \"Arrive.\", \"keys\""), Walk.module(), Map.of()));
        Look look = Looks.of(file.game());
        Play play = look.play(
                GameFiles.readLevel(file.games(), Walk.level("walk", 2)).value(), Session.silent(new Inputs()));

        assertThat(words(play::draw)).contains("Arrive.");
        play.press(0, look.binds().get(0));
        play.press(0, look.binds().get(1));
        assertThat(words(play::draw)).contains("Too far.").doesNotContain("Arrive.");
        play.update(3, 1);
        assertThat(words(play::draw)).doesNotContain("Too far.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a    | There is no key "a". Some that exist are KeyA
            KeyT | which the platform uses for "Play or edit"
            """)
    void theChecksFindAKeyThatWouldNotWork(String key, String finding) {
        GamePackage file = new GamePackage(Walk.file(
                MANIFEST.replace("\"Do a\"", "\"Do a\", \"keys\": [\"" + key + "\"]"), Walk.module(), Map.of()));

        assertThat(Inspection.of(file))
                .filteredOn(each -> !each.passed())
                .singleElement()
                .extracting(Inspection.Finding::detail)
                .asString()
                .contains(finding);
    }

    @Test
    void anAimedSwipeIsDoneOnceAtTheCellWhereItBegan() {
        GamePackage file = new GamePackage(Walk.file(
                AIMED,
                Walk.module(
                        "(memory 1)", "(import \"proofplay\" \"size\" (func $size (param i32 i32))) (memory 1)",
                        "(call $state", "(call $size (i32.const 5) (i32.const 3)) (call $state"),
                Map.of()));
        Play play = Looks.of(file.game())
                .play(GameFiles.readLevel(file.games(), Walk.level("walk", 9)).value(), Session.silent(new Inputs()));
        assertThat(words(play::draw)).anyMatch(line -> line.startsWith("← ↑ → ↓ Choose a cell"));

        for (float start : new float[] {360, 2}) {
            play.pointer(0, PointerEvent.of(PointerEvent.Phase.DOWN, start, 360));
            play.pointer(0, PointerEvent.of(PointerEvent.Phase.MOVE, start + 100, 360));
            play.pointer(0, PointerEvent.of(PointerEvent.Phase.MOVE, start + 300, 360));
            play.pointer(0, PointerEvent.of(PointerEvent.Phase.UP, start + 300, 360));
        }

        assertThat(play.position().orElseThrow().content()).containsEntry("moves", "a[2,1]");
    }

    @Test
    void inRealTimeASwipeHoldsItsInputUntilTheFingerLifts() {
        GamePackage file = new GamePackage(Walk.file(
                MANIFEST.replace("\"keys\"", "\"ticks\": 10, \"keys\"")
                        .replace("\"Do a\"", "\"Do a\", \"swipe\": \"up\""),
                Walk.module(),
                Map.of()));
        Play play = Looks.of(file.game())
                .play(GameFiles.readLevel(file.games(), Walk.level("walk", 8)).value(), Session.silent(new Inputs()));

        play.pointer(0, PointerEvent.of(PointerEvent.Phase.DOWN, 300, 300));
        play.pointer(0, PointerEvent.of(PointerEvent.Phase.MOVE, 300, 250));
        IntStream.range(0, 2).forEach(tick -> play.update(0.101f, 1));
        play.pointer(0, PointerEvent.of(PointerEvent.Phase.UP, 300, 250));
        IntStream.range(0, 20).forEach(tick -> play.update(0.101f, 1));

        assertThat(((Play.Win) play.outcome().orElseThrow()).solution().content())
                .containsEntry("inputs", List.of(List.of(0, "a"), List.of(2, "")));
    }

    @Test
    void rulesWithAnAimedInputAndNoSizeReadNoLevel() {
        GamePackage file = new GamePackage(Walk.file(AIMED, Walk.module(), Map.of()));

        assertThatThrownBy(() -> GameFiles.readLevel(file.games(), Walk.level("walk", 2)))
                .hasMessageContaining("do not call size in read");
        assertThatThrownBy(() -> GameFiles.readLevel(file.games(), Walk.level("walk", 0)))
                .hasMessageContaining("from 1 to 999");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Goal  | 1000     | Goal takes a whole number from 1 to 999.
            Goal  | 7        | goal=7,
            Motto | 123      | motto=123,
            Sizes | 4, 07 ,, | sizes=[4, 07],
            """)
    void aFieldTakesWhatItsKeyHoldsInTheStart(String name, String typed, String expected) {
        Change change = field(bench().start(), name).typing().typed().apply(typed);

        if (change instanceof Change.Made made) {
            assertThat(made.sketch().content().toString()).contains(expected);
            assertThat(field(made.sketch(), name).step() != null).isEqualTo(name.equals("Goal"));
        } else {
            assertThat(change).isEqualTo(new Change.Refused(expected));
        }
    }

    @Test
    void aFlagIsASwitchAndAKeyOfUnknownOrNestedShapeHasNoField() {
        Sketch typed = bench().read(Value.root(Map.of("stones", List.of(Map.of("x", "-4")), "code", "007")));
        Change.Made switched =
                (Change.Made) field(bench().start(), "Drain").step().apply(1);

        assertThat(switched.sketch().content()).containsEntry("drain", false);
        assertThat(bench().start().settings()).extracting(Setting::name).doesNotContain("Stones", "Code");
        assertThat(typed.settings()).extracting(Setting::name).contains("Code").doesNotContain("Stones");
        assertThat(typed.content()).isEqualTo(Map.of("stones", List.of(Map.of("x", -4)), "code", "007"));
    }

    @Test
    void theChecksFindASpriteThatIsNowhereAndAKeyThatTwoInputsShare() {
        GamePackage file = new GamePackage(Walk.file(
                MANIFEST.replace("\"letter\"", "\"keys\": [\"KeyA\"], \"letter\""),
                Walk.module(
                        "(memory 1)",
                                "(import \"proofplay\" \"sprite\" (func $sprite (param i32 f32 f32 f32 f32 i32))) (memory 1)",
                        "(; drawn ;)",
                                "(call $sprite (i32.const 16) (f32.const 0) (f32.const 0) (f32.const 1) (f32.const 1) (i32.const -1))"),
                Map.of()));

        assertThat(Inspection.of(file).toString()).contains("the sprite \"goal\"", "the game also uses for \"Do b\"");
        assertThat(Inspection.of(file, "goal"::equals).toString()).doesNotContain("the sprite");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"ab\"", "[\"a\", \"b\"]"})
    void theSignsThatShareACellAreGivenAsATextOrAList(String of) {
        String grid = """
                "grid": {"key": "goal", "signs": [
                  {"sign": "a", "name": "A"}, {"sign": "b", "name": "B"}, {"sign": "c", "name": "Both", "of": %s}]},
                """.formatted(of);
        GamePackage file =
                new GamePackage(Walk.file(MANIFEST.replace("\"keys\"", grid + "\"keys\""), Walk.module(), Map.of()));

        assertThat(file.game().manifest().grid().with('a', 'b')).isEqualTo('c');
    }

    @Test
    void aLevelsPictureHasItsLabels() {
        GamePackage file = new GamePackage(Walk.file(
                MANIFEST,
                Walk.module(
                        "(memory 1)",
                                "(import \"proofplay\" \"label\" (func $label (param i32 f32 f32 f32 i32))) (memory 1)",
                        "(; drawn ;)",
                                "(call $label (i32.const 16) (f32.const 0.5) (f32.const 0.5) (f32.const 0.1) (i32.const -1))"),
                Map.of()));
        Level level = GameFiles.readLevel(file.games(), Walk.level("walk", 2)).value();

        assertThat(words(canvas -> Looks.of(file.game()).picture(level, canvas)))
                .containsExactly("goal");
    }

    private static Workbench bench() {
        String manifest = MANIFEST.replace(
                        "[\"goal\"]", "[\"goal\", \"motto\", \"sizes\", \"drain\", \"stones\", \"code\"]")
                .replace("{\"goal\": 2}", "{\"goal\": 2, \"motto\": \"On\", \"sizes\": [3, 5], \"drain\": true}");
        return Looks.of(new GamePackage(Walk.file(manifest, Walk.module(), Map.of())).game())
                .workbench(Preferences.DEFAULT)
                .orElseThrow();
    }

    private static Setting field(Sketch sketch, String name) {
        return sketch.settings().stream()
                .filter(setting -> setting.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> words(Consumer<Canvas> painter) {
        List<String> words = new ArrayList<>();
        painter.accept((Canvas) Proxy.newProxyInstance(
                Canvas.class.getClassLoader(),
                new Class<?>[] {Canvas.class},
                (canvas, method, arguments) -> switch (method.getName()) {
                    case "art" -> Art.NONE;
                    case "width", "height" -> 720f;
                    case "textWidth" -> 1f;
                    case "text" -> words.add((String) arguments[0]);
                    default -> null;
                }));
        return words;
    }

    private static GamePackage withBound(String expression) {
        return new GamePackage(Walk.file(
                MANIFEST,
                Walk.module("(memory 1)", "(memory 1) (func (export \"bound\") (result i32) " + expression + ")"),
                Map.of()));
    }

    private static Outcome solve(GamePackage file, int goal, Effort effort) {
        return Solvers.of(file.game())
                .orElseThrow()
                .solve(
                        GameFiles.readLevel(file.games(), Walk.level("walk", goal))
                                .value(),
                        effort);
    }

    private static Effort effort() {
        return Effort.of(Duration.ofMinutes(1));
    }

    private static Level level(int goal) {
        return GameFiles.readLevel(WALK.games(), Walk.level("walk", goal)).value();
    }

    private static Solution moves(String moves) {
        return GameFiles.readSolution(WALK.game(), Walk.moves("walk", moves)).value();
    }
}
