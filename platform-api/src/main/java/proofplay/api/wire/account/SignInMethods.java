package proofplay.api.wire.account;

import java.util.List;

/**
 * How an account signs in.
 *
 * @param confirmed whether this token may make weighty changes with no password, as it may for ten minutes after a provider has signed in an account that has none, and for as long as its providers are all turned off
 * @param secondFactorCodes how many of the second factor's recovery codes are left
 */
public record SignInMethods(
        boolean password, boolean confirmed, List<Linked> identities, boolean secondFactor, long secondFactorCodes) {
    /** {@code label} is the member's name at that provider. {@code enabled} is false while an admin has turned the provider off. */
    public record Linked(String provider, String label, String providerName, boolean enabled) {}
}
