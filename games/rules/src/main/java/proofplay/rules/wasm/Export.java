package proofplay.rules.wasm;

/** The functions that a game's module may export. docs/game-interface.md says what each does. */
public enum Export {
    /** The module's start function, which is called as any other, so that it is metered too. */
    START("proofplay.start", ":", 200),
    /** What a WASI reactor exports, to set its runtime up. It is called once, after the start function. */
    INITIALIZE("_initialize", ":", 200),
    READ("read", ":", 200),
    STEP("step", "iii:i", 200),
    /** Not the module's own, but the {@link Batch}. */
    BATCH("proofplay.batch", "iii:i", 200),
    METRIC("metric", "i:i", 200),
    IDENTITY("identity", ":i", 200),
    BOUND("bound", ":i", 200),
    LEAPS("leaps", "i:", 200),
    DRAW("draw", "ii:", 50),
    DRAW_SIGN("drawSign", "i:", 50),
    TAP("tap", "ii:", 50),
    CONVERT("convert", ":", 30_000);

    private final String word;
    private final String signature;
    private final long fuel;

    Export(String word, String signature, int millions) {
        this.word = word;
        this.signature = signature;
        fuel = millions * 1_000_000L;
    }

    public String word() {
        return word;
    }

    /** A letter for each parameter, a colon, and one for the result: {@code i} is i32, and {@code f} is f32. */
    public String signature() {
        return signature;
    }

    /** How many instructions one call may take. */
    long fuel() {
        return fuel;
    }
}
