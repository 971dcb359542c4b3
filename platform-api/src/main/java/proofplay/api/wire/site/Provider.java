package proofplay.api.wire.site;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Word;

/**
 * An outside service that members sign in through.
 *
 * @param address an OpenID Connect issuer; for the other kinds, empty unless the service is not at its usual place
 * @param clientSecret never given out; in a change, null or empty keeps the present one
 * @param members how many are linked to it
 * @param enabled false while nobody can sign in through it, which keeps its links; null in a request means true
 * @param dependants how many of its members have no password and no other provider that is on
 */
public record Provider(
        @Nullable String id,
        Kind kind,
        @Nullable String name,
        @Nullable String address,
        String clientId,
        @Nullable String clientSecret,
        @Nullable Long members,
        @Nullable Boolean enabled,
        @Nullable Long dependants) {
    /** One to set up, which is on. */
    public Provider(
            @Nullable String id,
            Kind kind,
            @Nullable String name,
            @Nullable String address,
            String clientId,
            @Nullable String clientSecret,
            @Nullable Long members) {
        this(id, kind, name, address, clientId, clientSecret, members, null, null);
    }
    /** Where on the site a provider sends people back to. */
    public static final String RETURN_PATH = "/sign-in/return";

    /** The protocol that it speaks. */
    public enum Kind implements Word {
        OIDC,
        DISCORD,
        GITHUB
    }

    /** The same, turned on or off. */
    public Provider withEnabled(boolean on) {
        return new Provider(id, kind, name, address, clientId, clientSecret, members, on, dependants);
    }

    /** As a sign-in page shows it. */
    public record Offer(String id, String name) {}

    @Override
    public String toString() {
        return "Provider[" + id + "]";
    }
}
