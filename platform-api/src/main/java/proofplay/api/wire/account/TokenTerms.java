package proofplay.api.wire.account;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a token is called, and what it may do. Without {@code scopes}, that is all that a member may, and whoever signs in decides on staff powers. */
public record TokenTerms(@Nullable String name, @Nullable List<Scope> scopes) {
    public static final TokenTerms WHOLE = new TokenTerms(null, null);
}
