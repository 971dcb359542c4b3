package proofplay.api.verifier;

import org.jspecify.annotations.Nullable;

/** Asks verifier-service to draw an uploaded picture anew, as the site's logo. */
@SuppressWarnings("ArrayRecordComponent")
public record LogoRequest(byte[] file) {
    public static final String PATH = "/logo";
    public static final int LARGEST_SIDE = 2048;

    /** A square PNG, or why there is none. */
    public record Response(@Nullable String refusal, byte @Nullable [] png) {}
}
