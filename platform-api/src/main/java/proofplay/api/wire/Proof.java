package proofplay.api.wire;

import java.util.Map;

/**
 * What the best run that proved a board achieved.
 *
 * @param byAuthor false if the solver found it, or if that is not known
 */
public record Proof(Map<String, Long> metrics, boolean byAuthor) {}
