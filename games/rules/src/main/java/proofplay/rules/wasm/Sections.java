package proofplay.rules.wasm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sections of a module. Each is read to its end here, so that no engine meets a length that it cannot trust, and setting an instance up cannot fail. */
final class Sections {
    private static final int CUSTOM = 0;
    private static final int TYPE = 1;
    private static final int IMPORT = 2;
    private static final int FUNCTION = 3;
    private static final int TABLE = 4;
    private static final int MEMORY = 5;
    private static final int GLOBAL = 6;
    private static final int EXPORT = 7;
    private static final int START = 8;
    private static final int ELEMENT = 9;
    private static final int CODE = 10;
    private static final int DATA = 11;
    private static final int DATA_COUNT = 12;

    /** What a module that is linked with no entry point may export in place of {@code _initialize}. */
    private static final String CONSTRUCTORS = "__wasm_call_ctors";

    private static final int MOST_PARAMETERS = 32;

    /** Of types, functions, globals, and a table's entries. */
    private static final int MOST_OF_A_KIND = 10_000;

    final List<Import> imports = new ArrayList<>();
    final Map<Export, Integer> exports = new EnumMap<>(Export.class);

    final List<String> exportedFunctions = new ArrayList<>();

    private final Map<Integer, WasmReader> found = new HashMap<>();
    private final List<String> types = new ArrayList<>();
    private final List<String> functions = new ArrayList<>();
    private final List<FunctionBody> bodies = new ArrayList<>();
    private final WasmWriter ownFunctions = new WasmWriter();
    private final WasmWriter ownGlobals = new WasmWriter();
    private int initializer = -1;
    private int globals;
    private int tableSize;
    private int pages;

    Sections(WasmReader in) {
        while (in.hasMore()) {
            int id = in.next();
            WasmReader section = in.sized();
            if (id > DATA_COUNT) {
                throw ModuleRefused.using("exceptions, or another kind of section that is not known");
            }
            WasmReader.require(id == CUSTOM || found.put(id, section) == null);
        }
        each(TYPE, this::type);
        each(IMPORT, this::imported);
        each(FUNCTION, this::function);
        WasmReader.require(each(TABLE, this::table) <= 1);
        if (each(MEMORY, this::memory) > 1) {
            throw ModuleRefused.using("several memories");
        }
        globals = each(GLOBAL, this::global);
        each(EXPORT, this::export);
        start();
        each(ELEMENT, this::element);
        each(CODE, this::body);
        each(DATA, this::data);
        WasmReader.require(imports.size() + bodies.size() == functions.size());
        adoptInitializer();
        exported(Export.READ);
        byte[] batch = Batch.code(exported(Export.STEP));
        exports.put(Export.BATCH, functions.size());
        functions.add(Export.BATCH.signature());
        bodies.add(new FunctionBody(
                new WasmReader(batch, 0, batch.length),
                Export.BATCH.signature(),
                new FunctionBody.Declared(types, functions, globals)));
    }

    /** Without custom sections, and without the exports that the interface does not name. */
    void write(WasmWriter out, Counters counters) {
        for (int id = TYPE; id <= DATA; id++) {
            WasmWriter section = switch (id) {
                case FUNCTION -> functionSection();
                case MEMORY -> new WasmWriter().put(1, 1).number(pages).number(MeteredModule.MOST_PAGES);
                case GLOBAL -> globalsWithCounters();
                case EXPORT -> exportSection();
                case START -> null;
                case CODE -> new Metering(bodies, imports.size(), globals, counters).code();
                default -> unchanged(id);
            };
            if (section != null) {
                out.put(id).sized(section.toBytes());
            }
        }
    }

    /** Gives how many entries the section has. */
    private int each(int id, Consumer<WasmReader> entry) {
        WasmReader section = found.get(id);
        if (section == null) {
            return 0;
        }
        int count = limited(section.count());
        for (int i = 0; i < count; i++) {
            entry.accept(section);
        }
        WasmReader.require(!section.hasMore());
        return count;
    }

    private void type(WasmReader in) {
        if (in.next() != 0x60) {
            throw ModuleRefused.using("garbage-collected types");
        }
        StringBuilder signature = new StringBuilder();
        for (int left = in.count(); left > 0; left--) {
            signature.append(in.type());
        }
        if (signature.length() > MOST_PARAMETERS) {
            throw new ModuleRefused("A function takes more than the limit of " + MOST_PARAMETERS + " parameters.");
        }
        int results = in.count();
        if (results > 1) {
            throw ModuleRefused.using("multiple values");
        }
        types.add(signature + ":" + (results == 0 ? "" : String.valueOf(in.type())));
    }

    private void imported(WasmReader in) {
        String module = in.name();
        String name = in.name();
        boolean function = in.next() == 0;
        Import known = Arrays.stream(Import.values())
                .filter(each ->
                        function && module.equals(Import.MODULE) && each.word().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new ModuleRefused(
                                "The module imports " + Sandbox.plain(module + "." + name)
                                        + (name.equals("seed") ? ", as Math.random does" : "")
                                        + ". A game may import only the functions of the interface: it gets no clock, file, network or randomness."));
        functions.add(matching(known.word(), pick(types, in), known.signature()));
        imports.add(known);
    }

    private void function(WasmReader in) {
        int start = in.position();
        functions.add(pick(types, in));
        in.copy(start, in.position(), ownFunctions);
    }

    private void table(WasmReader in) {
        if (in.next() != 0x70) {
            throw ModuleRefused.using("reference types");
        }
        tableSize = limited(least(in));
    }

    private void memory(WasmReader in) {
        pages = least(in);
        if (pages > MeteredModule.MOST_PAGES) {
            throw new ModuleRefused("The module starts with more than the limit of " + MeteredModule.MOST_PAGES / 16
                    + " MiB of memory.");
        }
    }

    private void global(WasmReader in) {
        int start = in.position();
        in.type();
        in.next();
        switch (in.next()) {
            case Opcode.I32_CONST, Opcode.I64_CONST -> in.skipSigned();
            case Opcode.F32_CONST -> in.skip(4);
            case Opcode.F64_CONST -> in.skip(8);
            default -> throw ModuleRefused.using("a global that does not start as a constant");
        }
        WasmReader.require(in.next() == Opcode.END);
        in.copy(start, in.position(), ownGlobals);
    }

    private void export(WasmReader in) {
        String name = in.name();
        boolean function = in.next() == 0;
        int index = in.number();
        if (function) {
            exportedFunctions.add(name);
        }
        if (function && (name.equals(Export.INITIALIZE.word()) || (name.equals(CONSTRUCTORS) && initializer < 0))) {
            initializer = index;
            return;
        }
        for (Export known : Export.values()) {
            if (function && known.word().equals(name)) {
                adopt(known, index);
            }
        }
    }

    private void start() {
        WasmReader section = found.get(START);
        if (section != null) {
            adopt(Export.START, section.number());
        }
    }

    /** One that the module runs itself is left to it, since a C library's traps when it runs twice. One of another type is no reactor's. */
    private void adoptInitializer() {
        if (initializer >= imports.size()
                && initializer < functions.size()
                && functions.get(initializer).equals(Export.INITIALIZE.signature())
                && !exports.containsValue(initializer)
                && bodies.stream().noneMatch(body -> body.calls(initializer))) {
            adopt(Export.INITIALIZE, initializer);
        }
    }

    private void adopt(Export known, int index) {
        WasmReader.require(index >= imports.size() && index < functions.size() && exports.put(known, index) == null);
        matching(known.word(), functions.get(index), known.signature());
    }

    private void element(WasmReader in) {
        int offset = segmentOffset(in);
        int count = in.count();
        WasmReader.require(count <= tableSize - offset);
        for (int i = 0; i < count; i++) {
            pick(functions, in);
        }
    }

    private void body(WasmReader in) {
        int index = imports.size() + bodies.size();
        WasmReader.require(index < functions.size());
        bodies.add(new FunctionBody(
                in.sized(), functions.get(index), new FunctionBody.Declared(types, functions, globals)));
    }

    private void data(WasmReader in) {
        int offset = segmentOffset(in);
        int length = in.count();
        WasmReader.require(length <= pages * MeteredModule.PAGE_BYTES - offset);
        in.skip(length);
    }

    private int exported(Export needed) {
        Integer index = exports.get(needed);
        if (index == null) {
            throw new ModuleRefused("The module does not export the function " + needed.word() + ".");
        }
        return index;
    }

    private WasmWriter functionSection() {
        return new WasmWriter()
                .number(bodies.size())
                .append(ownFunctions)
                .number(types.indexOf(Export.BATCH.signature()));
    }

    private WasmWriter globalsWithCounters() {
        return new WasmWriter()
                .number(globals + 2)
                .append(ownGlobals)
                .put(0x7e, 1, Opcode.I64_CONST, 0, Opcode.END)
                .put(0x7f, 1, Opcode.I32_CONST, 0, Opcode.END);
    }

    private WasmWriter exportSection() {
        WasmWriter section = new WasmWriter().number(exports.size() + 3);
        exports.forEach((function, index) -> section.name(function.word()).indexed(0, index));
        return section.name(MeteredModule.MEMORY)
                .indexed(2, 0)
                .name(MeteredModule.FUEL)
                .indexed(3, globals)
                .name(MeteredModule.DEPTH)
                .indexed(3, globals + 1);
    }

    private @Nullable WasmWriter unchanged(int id) {
        WasmReader section = found.get(id);
        if (section == null) {
            return null;
        }
        WasmWriter out = new WasmWriter();
        section.copyAll(out);
        return out;
    }

    private static int segmentOffset(WasmReader in) {
        if (in.number() != 0 || in.next() != Opcode.I32_CONST) {
            throw ModuleRefused.using("passive or movable segments");
        }
        int offset = in.natural();
        WasmReader.require(in.next() == Opcode.END);
        return offset;
    }

    /** The lower of a table's or a memory's limits. */
    private static int least(WasmReader in) {
        int kind = in.next();
        if (kind > 1) {
            throw ModuleRefused.using("shared or 64-bit memory");
        }
        int least = in.number();
        WasmReader.require(kind == 0 || in.number() >= least);
        return least;
    }

    private static int limited(int count) {
        if (count > MOST_OF_A_KIND) {
            throw new ModuleRefused("The module has more than the limit of " + MOST_OF_A_KIND
                    + " functions, globals or other entries of one kind.");
        }
        return count;
    }

    private static String pick(List<String> signatures, WasmReader in) {
        int index = in.number();
        WasmReader.require(index < signatures.size());
        return signatures.get(index);
    }

    private static String matching(String name, String given, String wanted) {
        if (!given.equals(wanted)) {
            throw new ModuleRefused("The function " + name + " must have the type " + spelled(wanted) + ", but has "
                    + spelled(given) + ".");
        }
        return given;
    }

    private static String spelled(String signature) {
        List<String> parts = new ArrayList<>();
        for (String letters : List.of(
                signature.substring(0, signature.indexOf(':')), signature.substring(signature.indexOf(':') + 1))) {
            parts.add(letters.chars()
                    .mapToObj(letter -> List.of("i32", "i64", "f32", "f64").get("ilfd".indexOf(letter)))
                    .collect(Collectors.joining(", ", "(", ")")));
        }
        return String.join(" -> ", parts);
    }
}
