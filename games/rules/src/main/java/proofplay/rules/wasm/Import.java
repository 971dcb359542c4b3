package proofplay.rules.wasm;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The functions that a game's module may import, each with the exports that may call it. docs/game-interface.md says what each does. */
public enum Import {
    FIELD("ii:i", Export.READ),
    COUNT("i:i", Export.READ),
    ITEM("ii:i", Export.READ),
    PRESENT("i:i", Export.READ),
    NUMBER("iii:i", Export.READ),
    FLAG("i:i", Export.READ),
    TEXT("iii:i", Export.READ),
    REWRITE("ii:", Export.READ),
    ERROR("iii:", Export.READ),
    SIZE("ii:", Export.READ),
    STATE("ii:", Export.READ),
    SAY("i:", Export.STEP, Export.BATCH, Export.CONVERT),
    TONE("iffff:", Export.STEP, Export.BATCH, Export.DRAW),
    FOCUS("fff:", Export.DRAW),
    RECT("fffffi:", Export.DRAW, Export.DRAW_SIGN),
    GRADIENT("ffffii:", Export.DRAW, Export.DRAW_SIGN),
    CIRCLE("fffi:", Export.DRAW, Export.DRAW_SIGN),
    RING("ffffi:", Export.DRAW, Export.DRAW_SIGN),
    GLOW("fffi:", Export.DRAW, Export.DRAW_SIGN),
    LINE("fffffi:", Export.DRAW, Export.DRAW_SIGN),
    POLYGON("iii:", Export.DRAW, Export.DRAW_SIGN),
    LABEL("ifffi:", Export.DRAW, Export.DRAW_SIGN),
    SPRITE("iffffi:", Export.DRAW, Export.DRAW_SIGN),
    PLAY("iii:", Export.TAP, Export.LEAPS),
    LEAP("ii:", Export.LEAPS),
    SOURCE("ii:i", Export.CONVERT),
    FOUND("ii:", Export.CONVERT),
    FAIL("i:", Export.values());

    /** The module that they are imported from. */
    public static final String MODULE = "proofplay";

    public static final int MOST_PARAMETERS = 6;

    private final String signature;

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
    private final Set<Export> callers;

    Import(String signature, Export... callers) {
        this.signature = signature;
        this.callers = EnumSet.copyOf(List.of(callers));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As {@link Export#signature}. */
    public String signature() {
        return signature;
    }

    boolean isOpenTo(Export caller) {
        return callers.contains(caller);
    }
}
