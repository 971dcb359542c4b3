package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/** A member's consent to the device that shows this code. Its token has their staff powers only if {@code staff} is true, and it asked for no scopes. */
public record DeviceApproval(String code, @Nullable Boolean staff) {}
