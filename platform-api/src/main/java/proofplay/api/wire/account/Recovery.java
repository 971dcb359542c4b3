package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/** A new password, vouched for by a recovery code or by the code in an email. */
public record Recovery(
        String username, @Nullable String code, @Nullable String newPassword) {
    @Override
    public String toString() {
        return "Recovery[" + username + "]";
    }
}
