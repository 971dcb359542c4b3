package proofplay.rules.wasm;

import org.jspecify.annotations.Nullable;
import proofplay.rules.Verdict;

/** A call that a module did not finish. Its reason and message are the same on every engine. The instance is of no more use. */
public final class Trap extends RuntimeException {
    private final String reason;

    Trap(String reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** {@code deed} follows "The game's rules". */
    public static Trap misuse(String deed) {
        return new Trap("trap", "The game's rules " + deed + ".", null);
    }

    public static Trap flood(String what) {
        return new Trap("too-much-output", "The game's rules give more than the limit of " + what + ".", null);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public Verdict verdict() {
        return new Verdict.Illegal(reason, getMessage());
    }
}
