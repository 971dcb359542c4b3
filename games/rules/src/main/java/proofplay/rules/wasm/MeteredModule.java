package proofplay.rules.wasm;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A game's module, checked against the interface and the limits, and rewritten by {@link Metering}. */
public final class MeteredModule {
    public static final int MAX_BYTES = 1 << 20;

    /** The exported global that holds how many more instructions may run. */
    public static final String FUEL = "proofplay.fuel";

    /** The exported global that holds the size of the call stack, or {@link #OUT_OF_MEMORY}. */
    public static final String DEPTH = "proofplay.depth";

    static final String MEMORY = "memory";
    static final int PAGE_BYTES = 1 << 16;
    static final int MOST_PAGES = 512;

    /** About 1,000 small frames, which fit well within the stack of every engine. */
    static final int DEEPEST = 20_000;

    static final int OUT_OF_MEMORY = -1;

    private static final int[] MAGIC = {0, 'a', 's', 'm', 1, 0, 0, 0};

    private final List<Import> imports;
    private final Map<Export, Integer> exports;
    private final List<String> exportedFunctions;
    private final byte[] bytes;

    /** Throws {@link ModuleRefused}, and nothing else. */
    public MeteredModule(byte[] original, Counters counters) {
        if (original.length > MAX_BYTES) {
            throw new ModuleRefused("The module is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.");
        }
        WasmReader in = new WasmReader(original, 0, original.length);
        for (int expected : MAGIC) {
            WasmReader.require(in.next() == expected);
        }
        Sections sections = new Sections(in);
        imports = List.copyOf(sections.imports);
        exports = sections.exports;
        exportedFunctions = List.copyOf(sections.exportedFunctions);
        WasmWriter out = new WasmWriter().put(MAGIC);
        sections.write(out, counters);
        bytes = out.toBytes();
    }

    public List<Import> imports() {
        return imports;
    }

    public boolean exports(Export function) {
        return exports.containsKey(function);
    }

    /** The name of a function that it exports, and which looks like a slip for this one. */
    public Optional<String> misspelling(Export function) {
        return exportedFunctions.stream()
                .filter(name -> !exports(function) && name.replace("_", "").equalsIgnoreCase(function.word()))
                .findFirst()
                .map(Sandbox::plain);
    }

    /** An export's place among the module's functions, or -1. */
    public int index(Export function) {
        return exports.getOrDefault(function, -1);
    }

    public byte[] bytes() {
        return bytes.clone();
    }
}
