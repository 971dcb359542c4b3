package proofplay.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import javax.crypto.spec.SecretKeySpec;
import proofplay.service.ids.AccountId;
import proofplay.service.storage.EntityWithAssignedId;

/** The secret that an account shares with its authenticator app, for the codes of RFC 6238. */
@Entity
class SecondFactor extends EntityWithAssignedId<AccountId> {
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();

    @Id
    private AccountId accountId;

    private byte[] secret;
    private boolean inUse;
    private long lastStep;

    protected SecondFactor() {}

    SecondFactor(AccountId account, byte[] secret) {
        accountId = account;
        this.secret = secret;
    }

    @Override
    public AccountId getId() {
        return accountId;
    }

    /** False until a first code has shown that the app has the secret. */
    boolean isInUse() {
        return inUse;
    }

    /** Takes the code of the present half minute or of a neighbour, for a clock that is off. Each works once. */
    boolean accept(String typed, Instant now) {
        long seconds = CODES.getTimeStep().toSeconds();
        long present = now.getEpochSecond() / seconds;
        for (long step = Math.max(lastStep + 1, present - 1); step <= present + 1; step++) {
            if (MessageDigest.isEqual(
                    code(Instant.ofEpochSecond(step * seconds)).getBytes(UTF_8),
                    typed.replaceAll("[\\h\\v-]", "").getBytes(UTF_8))) {
                lastStep = step;
                inUse = true;
                return true;
            }
        }
        return false;
    }

    private String code(Instant when) {
        try {
            return CODES.generateOneTimePasswordString(
                    new SecretKeySpec(secret, CODES.getAlgorithm()), when, Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }
}
