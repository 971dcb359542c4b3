package proofplay.api.wire.account;

import java.util.List;

/** Codes that each work once. The server keeps only their hashes. */
public record RecoveryCodes(List<String> codes) {}
