package proofplay.api.wire.account;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What signing in takes in one call. {@code code} is from an authenticator app, or one of its recovery codes, for an account that has a second factor. The rest are the {@link TokenTerms}. */
public record SignIn(
        String username,
        String password,
        @Nullable String code,
        @Nullable String name,
        @Nullable List<Scope> scopes) {
    /** The title of the 401 that answers a right password with no code. */
    public static final String CODE_NEEDED = "Second factor needed";

    public SignIn(String username, String password, @Nullable String code) {
        this(username, password, code, null, null);
    }

    @Override
    public String toString() {
        return "SignIn[" + username + "]";
    }
}
