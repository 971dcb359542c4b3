package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.account.TokenTerms;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;

/** What a new token is called and may do, as it is stored. {@code scopes} is empty for one that may do all that its account may. */
record Grant(String label, String scopes) {
    private static final int LONGEST_NAME = 60;

    /** {@code agent} names a token that is given no name. */
    static Grant of(TokenTerms terms, String agent) {
        List<Scope> scopes = terms.scopes();
        if (scopes != null && (scopes.isEmpty() || scopes.stream().anyMatch(Objects::isNull))) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "The scopes are one or both of play and publish.");
        }
        return new Grant(
                StringUtils.hasText(terms.name())
                        ? Input.requiredLine(mark("name"), terms.name(), LONGEST_NAME)
                        : agent,
                scopes == null
                        ? ""
                        : scopes.stream().distinct().sorted().map(Scope::word).collect(Collectors.joining(" ")));
    }

    static Grant whole(String label) {
        return new Grant(label, "");
    }

    /** One with scopes has no staff powers anyway. */
    Grant withStaffPowers(boolean allowed) {
        return Caller.isLimited(scopes) ? this : new Grant(label, allowed ? "" : Caller.WITHOUT_STAFF);
    }

    TokenTerms terms() {
        return new TokenTerms(label, Caller.isLimited(scopes) ? Caller.scopesOf(scopes) : null);
    }
}
