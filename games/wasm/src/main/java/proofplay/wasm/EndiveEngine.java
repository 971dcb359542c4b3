package proofplay.wasm;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import proofplay.rules.wasm.Counters;
import proofplay.rules.wasm.Engine;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.MeteredModule;
import proofplay.rules.wasm.ModuleRefused;
import proofplay.wasm.split.FunctionSplitter;
import run.endive.compiler.InterpreterFallback;
import run.endive.compiler.MachineFactoryCompiler;
import run.endive.runtime.HostFunction;
import run.endive.runtime.ImportValues;
import run.endive.runtime.Instance;
import run.endive.runtime.WasmInterruptedException;
import run.endive.wasm.Parser;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionType;
import run.endive.wasm.types.ValType;

/** Runs modules on Endive, which compiles them to JVM bytecode. */
public final class EndiveEngine implements Engine {
    private final FunctionSplitter.Limits limits;

    public EndiveEngine() {
        this(FunctionSplitter.Limits.HOTSPOT);
    }

    EndiveEngine(FunctionSplitter.Limits limits) {
        this.limits = limits;
    }

    @Override
    public Counters counters() {
        return Counters.ATOMICS;
    }

    @Override
    public Program compile(MeteredModule metered) {
        byte[] bytes = metered.bytes();
        WasmModule module;
        try {
            module = Parser.parse(bytes);
        } catch (RuntimeException e) {
            throw ModuleRefused.invalid();
        }
        try {
            FunctionSplitter.Split split = FunctionSplitter.split(bytes, module, limits);
            // The interpreter is a hundred times slower, so a budget of instructions would no longer bound the time.
            return new Compiled(
                    metered,
                    split,
                    MachineFactoryCompiler.builder(split.module())
                            .withInterpreterFallback(InterpreterFallback.FAIL)
                            .compile());
        } catch (RuntimeException | VerifyError e) {
            ModuleRefused refused = new ModuleRefused("The module cannot be compiled for the JVM.");
            refused.initCause(e);
            throw refused;
        }
    }

    private record Compiled(
            MeteredModule metered, FunctionSplitter.Split split, Function<Instance, run.endive.runtime.Machine> code)
            implements Program {
        @Override
        public Machine instantiate(Host host) {
            double[] arguments = new double[Import.MOST_PARAMETERS];
            ImportValues.Builder imports = ImportValues.builder();
            metered.imports().forEach(function -> imports.addFunction(bind(function, host, arguments)));
            return new Running(
                    metered,
                    Instance.builder(split.module())
                            .withMachineFactory(code)
                            .withMemoryFactory(pages -> new FlatMemory(pages, split))
                            .withImportValues(imports.build())
                            .build());
        }

        private static HostFunction bind(Import function, Host host, double[] arguments) {
            String signature = function.signature();
            List<ValType> parameters = signature
                    .chars()
                    .takeWhile(letter -> letter != ':')
                    .mapToObj(letter -> letter == 'f' ? ValType.F32 : ValType.I32)
                    .toList();
            boolean answers = !signature.endsWith(":");
            long[] result = new long[answers ? 1 : 0];
            return new HostFunction(
                    Import.MODULE,
                    function.word(),
                    FunctionType.of(parameters, answers ? List.of(ValType.I32) : List.of()),
                    (instance, given) -> {
                        for (int i = 0; i < given.length; i++) {
                            arguments[i] = signature.charAt(i) == 'f'
                                    ? (double) Float.intBitsToFloat((int) given[i])
                                    : (double) (int) given[i];
                        }
                        int answer = host.call(function, arguments);
                        if (answers) {
                            result[0] = answer;
                        }
                        return result;
                    });
        }
    }

    @SuppressWarnings("EnumOrdinal") // A look-up for every step of a search.
    private static final class Running implements Machine {
        private final run.endive.runtime.Machine code;
        private final FlatMemory memory;
        private final int[] indices = new int[Export.values().length];
        private final long[] arguments = new long[3];

        Running(MeteredModule metered, Instance instance) {
            code = instance.getMachine();
            memory = (FlatMemory) instance.memory();
            for (Export function : Export.values()) {
                indices[function.ordinal()] = metered.index(function);
            }
        }

        @Override
        public int call(Export function, long units, int first, int second, int third) {
            memory.fuel = units;
            arguments[0] = first;
            arguments[1] = second;
            arguments[2] = third;
            try {
                long[] result = code.call(indices[function.ordinal()], arguments);
                return result == null || result.length == 0 ? 0 : (int) result[0];
            } catch (WasmInterruptedException e) {
                // This says nothing about the module, so it must not become a verdict.
                throw new CancellationException("The thread was interrupted.");
            } catch (RuntimeException e) {
                throw new Crash(
                        e instanceof IndexOutOfBoundsException
                                ? "out of bounds memory access"
                                : String.valueOf(e.getMessage()));
            }
        }

        @Override
        public long fuel() {
            return memory.fuel;
        }

        @Override
        public int depth() {
            return memory.depth;
        }

        @Override
        public int memoryBytes() {
            return memory.bytes().length;
        }

        @Override
        public void read(int address, byte[] into, int length) {
            System.arraycopy(memory.bytes(), address, into, 0, length);
        }

        @Override
        public void write(int address, byte[] from, int length) {
            memory.write(address, from, 0, length);
        }
    }
}
