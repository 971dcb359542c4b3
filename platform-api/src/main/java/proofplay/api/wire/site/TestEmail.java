package proofplay.api.wire.site;

/** Where a test email goes. */
public record TestEmail(String to) {}
