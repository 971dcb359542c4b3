package proofplay.wasm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import proofplay.rules.wasm.Counters;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.MeteredModule;
import proofplay.rules.wasm.Sandbox;
import proofplay.rules.wasm.Trap;
import proofplay.testing.Walk;
import proofplay.wasm.split.FunctionSplitter;
import proofplay.wasm.split.FunctionSplitter.Limits;
import run.endive.compiler.internal.Compiler;
import run.endive.wasm.Parser;

class LargeFunctionsTest {
    /** HotSpot's {@code HugeMethodLimit}. */
    private static final int LARGEST_COMPILED = 8000;

    private static final Limits NEVER = new Limits(Integer.MAX_VALUE, 0, 0);

    /** The body of {@code bound}, and what it must give. */
    record Shape(String name, String body, int result) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Shape> shapes() {
        String increment = "(i32.store (i32.const 64) (i32.add (i32.load (i32.const 64)) (i32.const 1)))";
        String count = "(i32.load (i32.const 64))";
        String again =
                "(br_if $again (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (i32.const 300)))";
        return List.of(
                new Shape("just past 8,000 bytes", increment.repeat(500) + count, 500),
                new Shape(
                        "a loop past 64 KB",
                        "(local $i i32) (loop $again " + increment.repeat(4000) + again + ")" + count,
                        1_200_000),
                new Shape(
                        "a switch of 3,000 entries",
                        "(local $i i32) (loop $again (block $done " + "block ".repeat(60) + "(br_table "
                                + join(3000, entry -> String.valueOf(entry % 60)) + " (local.get $i))"
                                + join(60, arm -> "end " + increment.repeat(arm % 3) + "(br $done)") + ")" + again
                                + ")" + count,
                        300),
                new Shape(
                        "1,500 locals",
                        "(local " + "i64 ".repeat(1500) + ") (local.set 0 (i64.const 1))"
                                + join(
                                        1499,
                                        i -> "(local.set %d (i64.add (local.get %d) (i64.const 2)))"
                                                .formatted(i + 1, i))
                                + "(i32.wrap_i64 (local.get 1499))",
                        2999),
                new Shape(
                        "one expression of 1,500 operands",
                        "(i32.load8_u (i32.const 16))".repeat(1500) + "(i32.add)".repeat(1499),
                        1500 * 'g'));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void noMethodIsTooLargeForHotSpotToCompile(Shape shape) {
        MeteredModule module = module("(func (export \"bound\") (result i32) " + shape.body() + ")");

        assertThat(sandbox(module, Limits.HOTSPOT).call(Export.BOUND, 0, 0, 0, Sandbox.NO_IMPORTS))
                .isEqualTo(shape.result());
        assertThat(largestMethod(module)).isLessThanOrEqualTo(LARGEST_COMPILED);
    }

    /** Tiny limits cut everywhere. The last makes more chunks than one function can choose among. */
    @Test
    void aSplitFunctionGivesTheSameResultsMemoryAndFuel() {
        RandomFunctions random = new RandomFunctions(1);
        int functions = 12;
        MeteredModule module = module("(func $leaf (param i32) (result i32) (i32.xor (local.get 0) (i32.const 5)))"
                + random.function("inner", "leaf")
                + join(functions, i -> random.function("f" + i, i % 2 == 0 ? "inner" : "leaf"))
                + "(func (export \"drawSign\") (param i32) "
                + join(
                        functions,
                        i -> "(i32.store (i32.const %d) (call $f%d (local.get 0)))".formatted(1100 + 4 * i, i))
                + "(local.set 0 (i32.const 1))".repeat(300) + ")");
        List<String> whole = outcomes(sandbox(module, NEVER));

        assertThat(whole).doesNotHaveDuplicates();
        for (Limits limits :
                List.of(Limits.HOTSPOT, new Limits(0, 400, 900), new Limits(0, 0, 150), new Limits(0, 200, 0))) {
            assertThat(outcomes(sandbox(module, limits))).as("%s", limits).isEqualTo(whole);
        }
    }

    @Test
    void splitFunctionsMeetTheSameLimitsOnASmallThreadsStack() throws Exception {
        MeteredModule module = module("");
        FutureTask<List<String>> split = new FutureTask<>(() -> traps(module, new Limits(0, 0, 200)));
        Thread.ofPlatform().stackSize(640 << 10).start(split);

        assertThat(split.get()).isEqualTo(traps(module, NEVER));
    }

    /** Of the game's inputs that recurse, grow the memory or crash. */
    private static List<String> traps(MeteredModule module, Limits limits) {
        var program = new EndiveEngine(limits).compile(module);
        List<String> traps = new ArrayList<>();
        for (char input = 'd'; input <= 'i'; input++) {
            Sandbox sandbox = new Sandbox(module, program);
            try {
                sandbox.call(Export.STEP, input - 'a', 0, 0, Sandbox.NO_IMPORTS);
            } catch (Trap trap) {
                traps.add(trap.getMessage() + " " + sandbox.work());
            }
        }
        assertThat(traps).hasSize(6);
        return traps;
    }

    private static List<String> outcomes(Sandbox sandbox) {
        return IntStream.range(0, 100)
                .mapToObj(seed -> {
                    sandbox.call(Export.DRAW_SIGN, seed * 7919, 0, 0, Sandbox.NO_IMPORTS);
                    byte[] memory = new byte[256];
                    sandbox.read(1024, memory, memory.length);
                    return sandbox.work() + " " + HexFormat.of().formatHex(memory);
                })
                .toList();
    }

    private static int largestMethod(MeteredModule module) {
        byte[] bytes = module.bytes();
        List<CodeSizeEvaluator> methods = new ArrayList<>();
        ClassVisitor measure = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                methods.add(new CodeSizeEvaluator(null));
                return methods.getLast();
            }
        };
        Compiler.builder(FunctionSplitter.split(bytes, Parser.parse(bytes), Limits.HOTSPOT)
                        .module())
                .build()
                .compile()
                .collector()
                .classBytes()
                .values()
                .forEach(file -> new ClassReader(file).accept(measure, 0));
        return methods.stream().mapToInt(CodeSizeEvaluator::getMaxSize).max().orElseThrow();
    }

    private static MeteredModule module(String functions) {
        return new MeteredModule(Walk.module("(memory 1)", "(memory 1) " + functions), Counters.ATOMICS);
    }

    private static Sandbox sandbox(MeteredModule module, Limits limits) {
        return new Sandbox(module, new EndiveEngine(limits).compile(module));
    }

    private static String join(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(" "));
    }
}
