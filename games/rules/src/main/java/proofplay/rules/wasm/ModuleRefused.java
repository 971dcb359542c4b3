package proofplay.rules.wasm;

/** A module that is never run, with the reason in a sentence for its maker. */
public final class ModuleRefused extends IllegalArgumentException {
    public ModuleRefused(String reason) {
        super(reason);
    }

    public static ModuleRefused invalid() {
        return new ModuleRefused("The module is not valid WebAssembly.");
    }

    static ModuleRefused using(String feature) {
        return new ModuleRefused(
                "The module uses " + feature + ", which a game may not. Compile it without that feature.");
    }
}
