package proofplay.api.wire;

import java.util.Map;

/** The best result that the server's solver found for a version, and whether it proved that none is better. */
public record Par(Map<String, Long> metrics, boolean optimal) {}
