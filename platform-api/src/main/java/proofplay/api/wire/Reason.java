package proofplay.api.wire;
/** Why someone does something, in their own words. */
public record Reason(String reason) {}
