package proofplay.api.wire.account;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What signing in takes in one call. {@code code} is from an authenticator app, or one of its recovery codes, for an account that has a second factor. {@code name} and {@code scopes} are the {@link TokenTerms}. With {@code staff} false, the token lacks the account's staff powers. */
public record SignIn(
        String username,
        String password,
        @Nullable String code,
        @Nullable String name,
        @Nullable List<Scope> scopes,
        @Nullable Boolean staff) {
    /** The title of the 401 that answers a right password with no code. */
    public static final String CODE_NEEDED = "Second factor needed";

    public SignIn(String username, String password, @Nullable String code) {
        this(username, password, code, null, null, null);
    }

    /** The same, for a program that has no use for staff powers. */
    public SignIn withoutStaffPowers() {
        return new SignIn(username, password, code, name, scopes, false);
    }

    @Override
    public String toString() {
        return "SignIn[" + username + "]";
    }
}
