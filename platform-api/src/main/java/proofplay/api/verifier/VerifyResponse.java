package proofplay.api.verifier;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Verdict;

/**
 * What the verifier found. Any answer but a 200 with this body says nothing about the files, and is tried again.
 *
 * @param verdict {@code solved}, {@code unsolved} or {@code illegal}
 * @param thumbnail a PNG in Base64, if one was asked for
 */
public record VerifyResponse(
        String verdict,
        @Nullable String reason,
        @Nullable String message,
        @Nullable Map<String, Long> metrics,
        @Nullable String thumbnail) {

    public static VerifyResponse of(Verdict verdict, @Nullable String thumbnail) {
        return switch (verdict) {
            case Verdict.Solved solved -> new VerifyResponse("solved", null, null, solved.metrics(), thumbnail);
            case Verdict.Unsolved unsolved -> new VerifyResponse("unsolved", null, unsolved.message(), null, thumbnail);
            case Verdict.Illegal illegal ->
                new VerifyResponse("illegal", illegal.reason(), illegal.message(), null, thumbnail);
        };
    }
}
