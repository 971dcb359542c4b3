package proofplay.api.wire.account;
/** A one-time code. */
public record Code(String code) {}
