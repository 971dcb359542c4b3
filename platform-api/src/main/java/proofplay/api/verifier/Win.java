package proofplay.api.verifier;

import java.util.Map;

/**
 * A solution that the rules have confirmed.
 *
 * @param solution canonical JSON
 * @param par the part of the metrics that medals are given by
 * @param optimal whether it is proved that no win has a better par
 */
public record Win(String solution, Map<String, Long> metrics, Map<String, Long> par, boolean optimal) {}
