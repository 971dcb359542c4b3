package proofplay.service.access;

import static proofplay.api.text.English.mark;
import static proofplay.service.access.Authority.ADMIN;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.MODERATOR;
import static proofplay.service.access.Authority.SIGNED_IN;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import proofplay.api.wire.Role;
import proofplay.api.wire.Word;
import proofplay.api.wire.account.Scope;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;

/**
 * The account that makes a request, and the token that it came with. It is read afresh for each request, so a sanction or a new role holds at once.
 * Null stands for a visitor.
 *
 * @param suspendedUntil null once a suspension is over
 * @param lacksSecondFactor whether this is one of the staff who counts as a member until they have the second factor that the site requires
 * @param scopes words with spaces between; empty for a token that may do all that its account may, and {@link #WITHOUT_STAFF} for one that is only denied its staff role
 * @param unlimited whether an admin has lifted the limits on its uploads and changes
 */
public record Caller(
        AccountId id,
        TokenId token,
        String username,
        Role role,
        boolean banned,
        @Nullable Instant suspendedUntil,
        Instant createdAt,
        boolean lacksSecondFactor,
        String scopes,
        boolean unlimited) {
    /** Stored in place of the scopes of a token that may do all that a member may, whatever its account's role. */
    public static final String WITHOUT_STAFF = "member";

    /** Held by a token that has no scopes. */
    static final String WHOLE = "SCOPE_all";

    public static AccountId idOf(@Nullable Caller caller) {
        return caller == null ? AccountId.NOBODY : caller.id();
    }

    public static boolean moderates(@Nullable Caller caller) {
        return caller != null && caller.actsAs(Role.MODERATOR);
    }

    public static List<Scope> scopesOf(String words) {
        return Stream.of(words.split(" ", -1))
                .flatMap(word -> Word.find(Scope.class, word).stream())
                .toList();
    }

    /** Whether stored scopes hold a token to some of what a member may do. */
    public static boolean isLimited(String words) {
        return !words.isEmpty() && !words.equals(WITHOUT_STAFF);
    }

    static String authority(Scope scope) {
        return "SCOPE_" + scope.word();
    }

    /** Those of its role and standing, and those of its token. */
    List<GrantedAuthority> granted() {
        Stream<String> token = isLimited(scopes) ? scopesOf(scopes).stream().map(Caller::authority) : Stream.of(WHOLE);
        return Stream.<GrantedAuthority>concat(authorities().stream(), token.map(SimpleGrantedAuthority::new))
                .toList();
    }

    public boolean actsAs(Role needed) {
        return restriction() == null && role.atLeast(needed);
    }

    /** Why the account can change nothing; null in good standing. */
    public @Nullable String restriction() {
        if (banned) {
            return mark("Your account is banned.");
        }
        return suspendedUntil == null
                ? null
                : mark(
                        "Your account is suspended until {0} UTC.",
                        DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH)
                                .format(suspendedUntil.atOffset(ZoneOffset.UTC)));
    }

    /** A ban or suspension takes away those of the role. */
    private List<Authority> authorities() {
        if (restriction() != null) {
            return List.of(ANYONE, SIGNED_IN);
        }
        return switch (role) {
            case MEMBER -> List.of(ANYONE, SIGNED_IN, MEMBER);
            case MODERATOR -> List.of(ANYONE, SIGNED_IN, MEMBER, MODERATOR);
            case ADMIN -> List.of(Authority.values());
        };
    }
}
