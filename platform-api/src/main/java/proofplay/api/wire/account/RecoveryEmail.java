package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/** Asks for a recovery link, by the account's name or by its confirmed address. An address may also stand in {@code username}. */
public record RecoveryEmail(
        @Nullable String username, @Nullable String email) {}
