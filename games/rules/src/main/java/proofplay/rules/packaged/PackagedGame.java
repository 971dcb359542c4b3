package proofplay.rules.packaged;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.rules.wasm.Engine;
import proofplay.rules.wasm.Export;
import proofplay.rules.wasm.Import;
import proofplay.rules.wasm.MeteredModule;
import proofplay.rules.wasm.ModuleRefused;
import proofplay.rules.wasm.Sandbox;
import proofplay.rules.wasm.Trap;

/** An outside game with its rules. Each use of them has an instance of its own, so it is safe to share between threads. */
public final class PackagedGame extends OutsideGame {
    private final MeteredModule module;
    private final Engine.Program program;

    /** Throws {@link ModuleRefused} if the module may not be run. */
    public PackagedGame(Manifest manifest, String hash, byte[] wasm, Engine engine) {
        super(manifest, hash);
        module = new MeteredModule(wasm, engine.counters());
        if (!module.exports(Export.METRIC) && !manifest.measures().stream().allMatch(Manifest.Measure::countsSteps)) {
            throw new ModuleRefused(
                    "The module does not export the function metric, which a metric needs unless it counts steps.");
        }
        program = engine.compile(module);
    }

    public boolean exports(Export function) {
        return module.exports(function);
    }

    /** The name under which the module seems to have meant to export a function. */
    public Optional<String> misspelling(Export function) {
        return module.misspelling(function);
    }

    /** Whether the platform can search its levels for solutions. */
    public boolean isSearchable() {
        return manifest().isTurnBased() && module.imports().contains(Import.STATE);
    }

    /** A trap makes the level invalid. Few uses need its identity, so that is worked out when it is asked for, and may then throw {@link Trap}. */
    @Override
    public Reading read(Value file) {
        int flaws = file.flawCount();
        try {
            Map<String, Object> content = new LevelReader(sandbox(), manifest(), file).content();
            return new Reading(content, () -> identify(content));
        } catch (Trap trap) {
            // A module may well stumble over what it has been told is wrong.
            if (file.flawCount() == flaws) {
                file.report(trap.getMessage());
            }
            return new Reading(Map.of(), () -> "");
        }
    }

    /** What the rules take under each key that they read as a number, as far as they get in this content. */
    public Map<String, Range> ranges(Map<String, Object> content) {
        try {
            return new LevelReader(sandbox(), manifest(), Value.root(content)).ranges();
        } catch (Trap | InvalidTreeException unreadable) {
            return Map.of();
        }
    }

    /** One sign of the grid, in the square from 0, 0 to 1, 1. Throws {@link Trap}. */
    public Drawing drawSign(char sign) {
        return new Drawing(sandbox(), Export.DRAW_SIGN, sign, 0, Sandbox.NO_IMPORTS);
    }

    /** An instance that has read no level. Throws {@link Trap}. */
    public Sandbox sandbox() {
        return new Sandbox(module, program);
    }

    @Override
    Level level(LevelInfo info, Map<String, Object> content, Supplier<String> identity) {
        return new PackagedLevel(this, info, content, identity);
    }

    private String identify(Map<String, Object> content) {
        if (!exports(Export.IDENTITY)) {
            return spelled(content);
        }
        return new Simulation(this, content).identity();
    }

    /** Each text has its length before it, so that no two trees are spelled alike. */
    private static String spelled(@Nullable Object tree) {
        if (tree instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> spelled(entry.getKey()) + spelled(entry.getValue()))
                    .collect(Collectors.joining("", "{", "}"));
        }
        if (tree instanceof List<?> list) {
            return list.stream().map(PackagedGame::spelled).collect(Collectors.joining("", "[", "]"));
        }
        String text = String.valueOf(tree);
        return text.length() + ":" + text;
    }
}
