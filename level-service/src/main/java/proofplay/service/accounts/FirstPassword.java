package proofplay.service.accounts;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The first admin's password. One that the site generated has been printed, and may stand in a log for ever. It is known by its form, since
 * earlier releases kept no note of whether it had been changed.
 */
final class FirstPassword {
    static final String USERNAME = "admin";

    private static final int PAIRS_OF_GROUPS = 3;

    private FirstPassword() {}

    /** The one that the operator has set, or empty. */
    static String configured() {
        return Objects.toString(System.getenv("PROOFPLAY_ADMIN_PASSWORD"), "");
    }

    static String generate() {
        return Secrets.typeable(PAIRS_OF_GROUPS);
    }

    static boolean isGenerated(Account account, @Nullable String password) {
        return account.username().equals(USERNAME)
                && password != null
                && Secrets.isTypeable(password, PAIRS_OF_GROUPS)
                && !password.equals(configured());
    }
}
