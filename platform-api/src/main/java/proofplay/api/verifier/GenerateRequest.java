package proofplay.api.verifier;

/**
 * The body of {@code POST /generate}. The same game, seed and difficulty always give the same level.
 *
 * @param difficulty from 1 to 5
 * @param seconds as in {@link SolveRequest}
 */
public record GenerateRequest(String game, long seed, int difficulty, int seconds) {
    public static final String PATH = "/generate";
}
