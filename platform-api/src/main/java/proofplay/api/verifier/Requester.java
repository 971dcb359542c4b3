package proofplay.api.verifier;

import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/**
 * Whom a request to the verifier is made for, so that it can share its slots fairly. It travels in two optional headers.
 *
 * @param caller any text that is the same for all requests of one account or visitor
 */
public record Requester(String caller, Kind kind) {
    public static final String CALLER = "Proofplay-Caller";
    public static final String KIND = "Proofplay-Work";

    /** Who waits for the answer. */
    public enum Kind implements Word {
        /** Someone holds an HTTP request open, as for a hint. */
        INTERACTIVE,
        /** A job whose result someone waits for. */
        JOB,
        /** A job that nobody waits for. It gives its slot up to the other kinds. */
        BACKGROUND
    }

    /** A request without the headers counts as the only job of a caller of its own. */
    public static Requester of(Function<String, @Nullable String> headers) {
        return new Requester(
                Objects.requireNonNullElseGet(
                        headers.apply(CALLER), () -> UUID.randomUUID().toString()),
                Word.find(Kind.class, Objects.toString(headers.apply(KIND), "")).orElse(Kind.JOB));
    }

    public Map<String, String> headers() {
        return Map.of(CALLER, caller, KIND, kind.word());
    }
}
