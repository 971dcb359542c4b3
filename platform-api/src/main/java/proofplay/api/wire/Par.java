package proofplay.api.wire;

import java.util.Map;

/** What medals are given against, and whether the solver proved that nothing is better. Unproved par in a turn-based game is the best verified win. */
public record Par(Map<String, Long> metrics, boolean optimal) {}
