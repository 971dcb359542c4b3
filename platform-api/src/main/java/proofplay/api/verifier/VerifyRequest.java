package proofplay.api.verifier;

/**
 * The body of {@code POST /verify}, sent with {@code Authorization: Bearer} and the platform's secret.
 *
 * @param level the level as canonical JSON
 * @param solution the solution as canonical JSON
 * @param thumbnail whether to draw the level too
 */
public record VerifyRequest(String level, String solution, boolean thumbnail) {
    public static final String PATH = "/verify";
}
