package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/** What signing in takes in one call. {@code code} is from an authenticator app, or one of its recovery codes, for an account that has a second factor. */
public record SignIn(
        String username, String password, @Nullable String code) {
    /** The title of the 401 that answers a right password with no code. */
    public static final String CODE_NEEDED = "Second factor needed";

    @Override
    public String toString() {
        return "SignIn[" + username + "]";
    }
}
