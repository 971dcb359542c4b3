package proofplay.service.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.TokenInfo;
import proofplay.rules.Fingerprint;
import proofplay.service.access.Caller;
import proofplay.service.access.CallerLookup;
import proofplay.service.http.Paging;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.TokenId;
import proofplay.service.storage.ExpiringData;

/** Issues, lists and revokes tokens, and knows their holders. */
@Service
class Tokens implements CallerLookup, ExpiringData {
    /** The time of use is written no more often, so that reading stays reading. */
    private static final Duration USE_PRECISION = Duration.ofHours(1);

    private final TokenRepository tokens;
    private final AccountQueries queries;
    private final Clock clock;
    private final Codes codes;
    private final DeviceRequestRepository devices;
    private final PendingSignInRepository pending;

    Tokens(
            TokenRepository tokens,
            AccountQueries queries,
            Clock clock,
            Codes codes,
            DeviceRequestRepository devices,
            PendingSignInRepository pending) {
        this.tokens = tokens;
        this.queries = queries;
        this.clock = clock;
        this.codes = codes;
        this.devices = devices;
        this.pending = pending;
    }

    @Override
    public Optional<Caller> byToken(String token) {
        Instant now = clock.instant();
        Optional<AccountQueries.TokenUse> found = queries.byTokenHash(Fingerprint.sha256(token))
                .filter(use -> use.lastUsed().plus(Token.IDLE_LIFE).isAfter(now));
        found.filter(use -> use.lastUsed().plus(USE_PRECISION).isBefore(now))
                .ifPresent(use -> tokens.markUsed(use.caller().token(), now));
        return found.map(AccountQueries.TokenUse::caller);
    }

    IssuedToken issue(Account account, Grant grant, boolean throughProvider) {
        String secret = Secrets.opaque();
        tokens.save(new Token(account.id(), secret, grant, throughProvider, clock.instant()));
        return new IssuedToken(secret, account.username());
    }

    Page<TokenInfo> of(Caller caller, Paging paging) {
        return paging.page(
                queries.tokens(caller.id(), paging.before(), paging.rows()),
                token -> token.describe(caller.token()),
                token -> token.id().value());
    }

    /** Says whether the caller had such a token. */
    boolean revoke(Caller caller, TokenId token) {
        return tokens.revoke(caller.id(), token) > 0;
    }

    /** Within the caller's transaction, ends every sign-in, begun or done, and every emailed link, but the token that is {@code kept}. */
    void endAll(AccountId account, @Nullable TokenId kept) {
        tokens.revokeOthers(account, kept);
        codes.deleteLinks(account);
        devices.deleteApprovedBy(account);
        pending.deleteOf(account);
    }

    @Override
    public void deleteExpired(Instant now) {
        tokens.deleteUnusedSince(now.minus(Token.IDLE_LIFE));
        codes.deleteExpired(now);
        devices.deleteExpired(now);
        pending.deleteExpired(now);
    }
}
