package proofplay.api.wire.account;

import org.jspecify.annotations.Nullable;

/** What registering takes. The invitation counts only on a site that asks for one. */
public record NewAccount(
        String username, String password, @Nullable String invitation) {
    @Override
    public String toString() {
        return "NewAccount[" + username + "]";
    }
}
