package proofplay.api.verifier;

/**
 * A step toward a known win.
 *
 * @param forward whether it builds on the player's position, and takes nothing back
 */
public record FollowResponse(HintResponse hint, boolean forward) {}
