package proofplay.wasm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import proofplay.api.files.GameFiles;
import proofplay.rules.Budget;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.rules.wasm.Counters;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.MeteredModule;
import proofplay.rules.wasm.ModuleRefused;
import proofplay.rules.wasm.Trap;
import proofplay.testing.Walk;

class SandboxTest {
    private static final GamePackage HOSTILE =
            new GamePackage(Walk.file(Walk.manifest("walk", true), Walk.module(), Map.of()));

    static List<List<String>> hostileMoves() {
        return Walk.HOSTILE;
    }

    @ParameterizedTest
    @MethodSource("hostileMoves")
    void aStepThatMisbehavesIsAVerdictAndTheGameServesOn(List<String> expected) {
        Verdict.Illegal verdict = (Verdict.Illegal) verify("a" + expected.get(0));

        assertThat(verdict.reason()).isEqualTo(expected.get(1));
        assertThat(verdict.message()).contains(expected.get(2));
        assertThat(verify("ba")).isEqualTo(new Verdict.Solved(Map.of("steps", 2L, "strides", 1L)));
    }

    @Test
    void theLimitOfDepthComesBeforeTheEndOfASmallThreadsStack() throws Exception {
        FutureTask<List<Verdict>> verdicts = new FutureTask<>(() -> List.of(verify("d"), verify("e")));
        Thread.ofPlatform().stackSize(400 << 10).start(verdicts);

        assertThat(verdicts.get())
                .allMatch(verdict -> verdict.toTree().get("reason").equals("too-deep"));
    }

    @Test
    void aStoredNanHasTheSameBitsWhateverMadeIt() {
        assertThat(verify("q")).isEqualTo(new Verdict.Solved(Map.of("steps", 1L, "strides", 0x7fc00000L)));
    }

    @Test
    void aRunIsHeldToItsBudgetThoughNoStepPassesItsOwnLimit() {
        assertThat(level(900).verify(moves("800a"), new Budget(10_000)).toTree())
                .containsEntry("reason", "over-budget");
        assertThat(level(900).verify(moves("800a"), Budget.standard())).isInstanceOf(Verdict.Unsolved.class);
    }

    @Test
    void aReaderThatNeverEndsMakesItsLevelInvalid() {
        assertThatThrownBy(() -> level(Walk.ENDLESS_GOAL)).hasMessageContaining("200 million instructions in one read");
    }

    @Test
    void aStartFunctionIsMeteredToo() {
        GamePackage file = new GamePackage(Walk.file(
                Walk.manifest("walk", false),
                Walk.module("(memory 1)", "(memory 1) (start $spin) (func $spin (loop (br 0)))"),
                Map.of()));

        assertThatThrownBy(() -> file.game().sandbox()).isInstanceOf(Trap.class).hasMessageContaining("200 million");
    }

    /** Each run of it adds ten to the second metric. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (export "_initialize" (func $init))
            (export "__wasm_call_ctors" (func $init))
            (export "__wasm_call_ctors" (func $init)) (func (export "_initialize") (call $init))
            (export "_initialize" (func $init)) (start $init)
            (export "_initialize" (func $init)) (func $own (call $init)) (start $own)
            (func (export "_initialize") (param i32) unreachable) (start $init)
            """)
    void aReactorIsInitializedOnce(String declarations) {
        GamePackage file =
                reactor("(func $init (i32.store (i32.const 8) (i32.add (i32.load (i32.const 8)) (i32.const 10)))) "
                        + declarations);

        assertThat(GameFiles.readLevel(file.games(), Walk.level("walk", 4))
                        .value()
                        .verify(
                                GameFiles.readSolution(file.game(), Walk.moves("walk", "ab"))
                                        .value(),
                                Budget.standard()))
                .isEqualTo(new Verdict.Solved(Map.of("steps", 2L, "strides", 11L)));
    }

    @Test
    void aReactorsInitializerIsMeteredToo() {
        GamePackage file = reactor("(func (export \"_initialize\") (loop (br 0)))");

        assertThatThrownBy(() -> file.game().sandbox())
                .isInstanceOf(Trap.class)
                .hasMessageContaining("200 million instructions in one _initialize");
    }

    @Test
    void anInterruptedThreadGivesNoVerdict() {
        Level level = level(4);
        Solution moves = moves("ba");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> level.verify(moves, Budget.standard())).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (memory 1)         | (import "wasi_snapshot_preview1" "clock_time_get" (func)) (memory 1) | imports wasi_snapshot_preview1.clock_time_get
            (memory 1)         | (import "proofplay" "memory" (memory 1))                     | imports proofplay.memory
            (memory 1)         | (import "proofplay" "size" (func (param f32))) (memory 1)    | size must have the type (i32, i32) -> (), but has (f32) -> ()
            (memory 1)         | (memory 600)                                                 | more than the limit of 32 MiB
            (table 1 funcref)  | (table 20000 funcref)                                        | more than the limit of 10000
            (export "step")    | (export "move")                                              | does not export the function step
            (export "metric")  | (export "score")                                             | does not export the function metric
            (; drawn ;)        | (drop (v128.const i64x2 0 0))                                | uses SIMD
            (; drawn ;)        | (drop (table.size 0))                                        | change a table
            (i32.const 32) "To | (i32.const 65535) "To                                        | not valid WebAssembly
            """)
    void aModuleThatAsksForWhatItMayNotIsRefusedByName(String found, String replacement, String refusal) {
        byte[] file = Walk.file(Walk.manifest("walk", false), Walk.module(found, replacement), Map.of());

        assertThatThrownBy(() -> new GamePackage(file))
                .isInstanceOf(ModuleRefused.class)
                .hasMessageContaining(refusal);
    }

    @Test
    void aModuleCannotReachTheCountersThatFollowItsOwnGlobals() {
        byte[] module = Walk.module(
                "(memory 1)",
                "(memory 1) (global (mut i32) (i32.const 0))",
                "(; drawn ;)",
                "(global.set 0 (i32.const 55))");
        int at = new String(module, ISO_8859_1).indexOf("A7$\0");
        assertThat(new MeteredModule(module, Counters.GLOBALS).exports(Export.DRAW))
                .isTrue();
        module[at + 3] = 1;

        assertThatThrownBy(() -> new MeteredModule(module, Counters.GLOBALS)).isInstanceOf(ModuleRefused.class);
    }

    private static GamePackage reactor(String declarations) {
        return new GamePackage(Walk.file(
                Walk.manifest("walk", false), Walk.module("(memory 1)", "(memory 1) " + declarations), Map.of()));
    }

    private static Verdict verify(String moves) {
        return level(4).verify(moves(moves), Budget.standard());
    }

    private static Level level(int goal) {
        return GameFiles.readLevel(HOSTILE.games(), Walk.level("walk", goal)).value();
    }

    private static Solution moves(String moves) {
        return GameFiles.readSolution(HOSTILE.game(), Walk.moves("walk", moves)).value();
    }
}
