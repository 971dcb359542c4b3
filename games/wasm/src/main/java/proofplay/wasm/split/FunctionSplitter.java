package proofplay.wasm.split;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import proofplay.rules.wasm.WasmWriter;
import run.endive.wasm.Parser;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionBody;
import run.endive.wasm.types.RawSection;
import run.endive.wasm.types.SectionId;

/** Rewrites a metered module so that none of its functions makes too large a method. Functions keep their indices, and the new ones follow them. */
public final class FunctionSplitter {
    /**
     * Sizes in bytes of JVM bytecode.
     *
     * @param function a larger one is split
     * @param block a larger one is flattened
     * @param chunk what fragments are packed up to. A smaller chunk has fewer variables to load and store
     */
    public record Limits(int function, int block, int chunk) {
        /** Within HotSpot's {@code HugeMethodLimit}, which only a command-line option can lift. */
        public static final Limits HOTSPOT = new Limits(8000, 7000, 3000);
    }

    /** A module that needs a {@link FrameStack} as its memory. */
    public record Split(WasmModule module, List<int[]> jumpTables) {}

    private final byte[] metered;
    private final WasmModule module;
    private final Signatures signatures;
    private final Limits limits;
    private final Map<Integer, byte[]> sections = new LinkedHashMap<>();
    private final List<byte[]> added = new ArrayList<>();
    private final List<int[]> jumpTables = new ArrayList<>();

    private FunctionSplitter(byte[] metered, WasmModule module, Limits limits) {
        this.metered = metered;
        this.module = module;
        this.limits = limits;
        signatures = new Signatures(module);
        Parser.parseWithoutDecoding(
                metered, section -> sections.put(section.sectionId(), ((RawSection) section).contents()));
    }

    /** {@code parsed} is the same module, which Endive has validated. */
    public static Split split(byte[] metered, WasmModule parsed, Limits limits) {
        return new FunctionSplitter(metered, parsed, limits).split();
    }

    private Split split() {
        byte[] code = section(SectionId.CODE);
        int count = module.functionSection().functionCount();
        WasmWriter bodies = new WasmWriter();
        // Endive gives where each instruction is in the file, but not where the section is.
        int start = end(module.codeSection().getFunctionBody(count - 1)) - code.length + afterCount(code);
        for (int i = 0; i < count; i++) {
            FunctionBody given = module.codeSection().getFunctionBody(i);
            Body body = new Body(given, signatures.function(signatures.functionCount() - count + i), signatures);
            if (body.bytes() > limits.function()) {
                bodies.sized(replace(body));
            } else {
                bodies.bytes(metered, start, end(given));
            }
            start = end(given);
        }
        return new Split(added.isEmpty() ? module : Parser.parse(assemble(count, bodies)), jumpTables);
    }

    /** Adds a function's chunks to the module, and gives its trampoline. */
    private byte[] replace(Body body) {
        Flattening flat = new Flattening(body, metered, limits);
        List<Chunk> chunks = new ArrayList<>();
        for (Fragment fragment : flat.fragments) {
            if (chunks.isEmpty() || !chunks.getLast().hasRoomFor(fragment, limits.chunk())) {
                chunks.add(new Chunk(chunks.size(), jumpTables));
            }
            chunks.getLast().add(fragment);
        }
        List<Integer> indices = new ArrayList<>();
        chunks.forEach(chunk -> indices.add(define(chunk.write(flat.variables))));
        return Trampoline.write(body, flat, indices, this::define);
    }

    private int define(byte[] body) {
        added.add(body);
        return signatures.functionCount() + added.size() - 1;
    }

    private byte[] assemble(int functions, WasmWriter bodies) {
        int types = module.typeSection().typeCount();
        WasmWriter declarations = entries(SectionId.FUNCTION);
        for (byte[] body : added) {
            declarations.number(types);
            bodies.sized(body);
        }
        put(SectionId.TYPE, types + 1, entries(SectionId.TYPE).append(Chunk.signature()));
        put(SectionId.FUNCTION, functions + added.size(), declarations);
        put(SectionId.CODE, functions + added.size(), bodies);
        run.endive.wasm.WasmWriter file = new run.endive.wasm.WasmWriter();
        sections.forEach(file::writeSection);
        return file.bytes();
    }

    private void put(int id, int count, WasmWriter entries) {
        sections.put(id, new WasmWriter().number(count).append(entries).toBytes());
    }

    private WasmWriter entries(int id) {
        byte[] section = section(id);
        WasmWriter out = new WasmWriter();
        out.bytes(section, afterCount(section), section.length);
        return out;
    }

    private byte[] section(int id) {
        return Objects.requireNonNull(sections.get(id));
    }

    private static int end(FunctionBody function) {
        return function.instructions().getLast().address() + 1;
    }

    /** A section begins with its count of entries, as a LEB128. */
    private static int afterCount(byte[] section) {
        int at = 0;
        while (section[at] < 0) {
            at++;
        }
        return at + 1;
    }
}
