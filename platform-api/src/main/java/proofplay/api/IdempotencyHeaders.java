package proofplay.api;

import java.util.regex.Pattern;

/** The headers that make the repeat of a request harmless. */
public final class IdempotencyHeaders {
    /** A random text that the caller draws for one action, and sends with every try at it. */
    public static final String KEY = "Idempotency-Key";

    /** Marks an answer that was first given to an earlier request. */
    public static final String REPLAYED = "Idempotent-Replayed";

    /** Printable ASCII with no spaces. The shortest is long enough that nobody sends another's key by chance. */
    public static final Pattern KEY_FORM = Pattern.compile("[!-~]{16,128}");

    private IdempotencyHeaders() {}
}
