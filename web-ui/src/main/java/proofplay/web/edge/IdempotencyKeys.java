package proofplay.web.edge;

import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import proofplay.api.IdempotencyHeaders;

/** The key that goes with this thread's writes to level-service: that of the button or form that was pressed, or the one that the request came with. */
public final class IdempotencyKeys {
    private static final ThreadLocal<String> PRESSED = new ThreadLocal<>();

    private IdempotencyKeys() {}

    public static String draw() {
        return UUID.randomUUID().toString();
    }

    /** Sends this key with every write that the action makes. */
    public static <T> T using(String key, Supplier<T> action) {
        String outer = PRESSED.get();
        PRESSED.set(key);
        try {
            return action.get();
        } finally {
            PRESSED.set(outer);
        }
    }

    /** Asked at each call, since a page may keep a client for longer than one press. A malformed key counts as none. */
    static @Nullable String current() {
        String key = PRESSED.get();
        if (key == null && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes present) {
            key = present.getRequest().getHeader(IdempotencyHeaders.KEY);
        }
        return key != null && IdempotencyHeaders.KEY_FORM.matcher(key).matches() ? key : null;
    }
}
