package proofplay.api.wire.account;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Word;

/**
 * How far a sign-in has come.
 *
 * @param ticket the secret that goes with the next step; it lasts ten minutes
 * @param address where to send the browser, for {@code VISIT_PROVIDER}
 * @param name a username to suggest, for {@code CHOOSE_NAME}
 * @param recoveryCodes those of an account that has just been made
 */
public record SignInStep(
        Next next,
        @Nullable String ticket,
        @Nullable String address,
        @Nullable String name,
        @Nullable IssuedToken token,
        List<String> recoveryCodes) {
    /** What is to happen now. After {@code SIGNED_IN} and {@code LINKED}, nothing is. */
    public enum Next implements Word {
        VISIT_PROVIDER,
        ENTER_CODE,
        CHOOSE_NAME,
        /** The password was the one that the site generated for its first admin. */
        CHOOSE_PASSWORD,
        SIGNED_IN,
        LINKED
    }

    /** Begins a visit to a provider, which will send the browser to {@code returnTo}. Linking takes the account's password, if it has one. */
    public record Departure(
            String provider, String returnTo, @Nullable String password) {
        @Override
        public String toString() {
            return "Departure[" + provider + "]";
        }
    }

    /** What the provider sent the browser back with. */
    public record Return(
            String ticket, String state, @Nullable String code) {}

    /** The answer to {@code ENTER_CODE}, {@code CHOOSE_NAME} or {@code CHOOSE_PASSWORD}. */
    public record Answer(
            String ticket,
            @Nullable String code,
            @Nullable String username,
            @Nullable String invitation,
            @Nullable String newPassword) {
        /** One that sets no password. */
        public Answer(String ticket, @Nullable String code, @Nullable String username, @Nullable String invitation) {
            this(ticket, code, username, invitation, null);
        }

        @Override
        public String toString() {
            return "Answer";
        }
    }

    public static SignInStep signedIn(IssuedToken token, List<String> recoveryCodes) {
        return new SignInStep(Next.SIGNED_IN, null, null, null, token, recoveryCodes);
    }

    @Override
    public String toString() {
        return "SignInStep[" + next + "]";
    }
}
