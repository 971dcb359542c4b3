package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/** A change that takes the account's present password, with the one further field that the route needs. */
public record Confirmed(
        String password,
        @Nullable String newPassword,
        @Nullable String email) {
    public static Confirmed by(String password) {
        return new Confirmed(password, null, null);
    }

    @Override
    public String toString() {
        return "Confirmed";
    }
}
