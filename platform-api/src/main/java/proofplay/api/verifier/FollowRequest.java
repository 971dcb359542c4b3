package proofplay.api.verifier;

/**
 * The body of {@code POST /follow}, which gives a hint from a known win, with no search. All three are canonical JSON.
 *
 * @param solution what the player has so far
 * @param known a solution that wins the level
 */
public record FollowRequest(String level, String solution, String known) {
    public static final String PATH = "/follow";
}
