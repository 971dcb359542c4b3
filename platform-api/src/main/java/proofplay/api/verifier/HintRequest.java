package proofplay.api.verifier;

/**
 * The body of {@code POST /hint}.
 *
 * @param level the level as canonical JSON
 * @param solution what the player has so far, as canonical JSON
 * @param seconds as in {@link SolveRequest}
 */
public record HintRequest(String level, String solution, int seconds) {
    public static final String PATH = "/hint";
}
