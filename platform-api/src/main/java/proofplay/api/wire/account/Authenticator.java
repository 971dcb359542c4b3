package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/** A new secret for an authenticator app: in Base32 to type, and as an {@code otpauth} address to scan. */
public record Authenticator(String secret, String address) {
    /** A change that takes the password, if the account has one, and a code of the second factor. */
    public record BothFactors(@Nullable String password, String code) {
        @Override
        public String toString() {
            return "BothFactors";
        }
    }

    @Override
    public String toString() {
        return "Authenticator";
    }
}
