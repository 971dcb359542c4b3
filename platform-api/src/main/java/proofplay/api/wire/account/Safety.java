package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/**
 * The ways in which an account can be recovered.
 *
 * @param mail whether this server can send email
 */
public record Safety(@Nullable String email, long recoveryCodes, boolean mail) {}
