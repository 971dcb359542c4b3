package proofplay.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.text.Normalizer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import proofplay.api.wire.account.Confirmed;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ratelimits.ClientAddress;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimits;

/** Hashes passwords, and checks them under the limit on wrong ones. */
@Component
class Passwords {
    private static final int SHORTEST = 8;
    private static final int LONGEST = 128;
    private static final Duration FRESH = Duration.ofMinutes(10);

    /** Each hash takes 16 MiB, so a crowd must queue. */
    private final Semaphore turns = new Semaphore(4, true);

    private final PasswordEncoder encoder;
    private final AccountRepository accounts;
    private final RateLimits limits;
    private final ClientAddress address;
    private final TokenRepository tokens;
    private final IdentityQueries identities;
    private final Clock clock;

    Passwords(
            PasswordEncoder encoder,
            AccountRepository accounts,
            RateLimits limits,
            ClientAddress address,
            TokenRepository tokens,
            IdentityQueries identities,
            Clock clock) {
        this.encoder = encoder;
        this.accounts = accounts;
        this.limits = limits;
        this.address = address;
        this.tokens = tokens;
        this.identities = identities;
        this.clock = clock;
    }

    String hash(@Nullable String password) {
        if (password == null
                || password.length() < SHORTEST
                || password.codePointCount(0, password.length()) > LONGEST) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A password has {0} to {1} characters.", SHORTEST, LONGEST);
        }
        if (!isText(password)) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "The password holds half of a character: a surrogate with no partner.");
        }
        return Objects.requireNonNull(
                inTurn(() -> encoder.encode(Normalizer.normalize(password, Normalizer.Form.NFC))));
    }

    boolean matches(Account account, @Nullable String password) {
        String who = address.get() + " #" + account.id();
        limits.take(Limit.WRONG_PASSWORDS, who);
        boolean right = account.hasPassword()
                && password != null
                && isText(password)
                && spellings(password)
                        .anyMatch(spelling -> inTurn(() -> encoder.matches(spelling, account.passwordHash())));
        if (right) {
            limits.refund(Limit.WRONG_PASSWORDS, who);
        }
        return right;
    }

    /** Refuses a weighty change unless its caller knows the password, or has none and has just signed in through a provider. */
    void confirm(Caller caller, Confirmed given) {
        Account account = accounts.findById(caller.id()).orElseThrow();
        if (account.hasPassword() && !matches(account, given.password())) {
            throw new Refusal(FORBIDDEN, "The present password is wrong.");
        }
        if (!account.hasPassword() && !isConfirmedByProvider(caller)) {
            throw new Refusal(
                    FORBIDDEN, "Sign in through your provider again first. That confirms changes for ten minutes.");
        }
    }

    /** A member whose providers are all off cannot sign in again, so the sign-in that they have counts however old it is. */
    boolean isConfirmedByProvider(Caller caller) {
        Instant since = identities.areAllOff(caller.id())
                ? Instant.EPOCH
                : clock.instant().minus(FRESH);
        return tokens.existsByIdAndThroughProviderTrueAndCreatedAtAfter(caller.token(), since);
    }

    /** Keyboards differ in whether an accent is part of its letter. A new hash is of the composed form, but release 0.1.0 hashed what was typed. */
    private static Stream<String> spellings(String password) {
        return Stream.of(
                        Normalizer.normalize(password, Normalizer.Form.NFC),
                        password,
                        Normalizer.normalize(password, Normalizer.Form.NFD))
                .distinct();
    }

    private static boolean isText(String password) {
        return UTF_8.newEncoder().canEncode(password);
    }

    private <T extends @Nullable Object> T inTurn(Supplier<T> work) {
        turns.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }
}
