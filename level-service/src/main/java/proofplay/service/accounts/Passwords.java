package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.FORBIDDEN;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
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

    /** Each hash takes 16 MiB, so a crowd must queue. */
    private final Semaphore turns = new Semaphore(4, true);

    private final PasswordEncoder encoder;
    private final AccountRepository accounts;
    private final RateLimits limits;
    private final ClientAddress address;

    Passwords(PasswordEncoder encoder, AccountRepository accounts, RateLimits limits, ClientAddress address) {
        this.encoder = encoder;
        this.accounts = accounts;
        this.limits = limits;
        this.address = address;
    }

    String hash(@Nullable String password) {
        if (password == null || password.length() < SHORTEST || password.length() > LONGEST) {
            throw new Refusal(UNPROCESSABLE_CONTENT, "A password has " + SHORTEST + " to " + LONGEST + " characters.");
        }
        return Objects.requireNonNull(inTurn(() -> encoder.encode(password)));
    }

    boolean matches(Account account, @Nullable String password) {
        String who = address.get() + " #" + account.id();
        limits.take(Limit.WRONG_PASSWORDS, who);
        boolean right = inTurn(() -> encoder.matches(password, account.passwordHash()));
        if (right) {
            limits.refund(Limit.WRONG_PASSWORDS, who);
        }
        return right;
    }

    /** Refuses a weighty change unless its caller knows the password. */
    void confirm(Caller caller, Confirmed given) {
        if (!matches(accounts.findById(caller.id()).orElseThrow(), given.password())) {
            throw new Refusal(FORBIDDEN, "The present password is wrong.");
        }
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
