package proofplay.service.accounts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.api.text.English.mark;

import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.util.StringUtils;
import proofplay.api.wire.site.Provider;
import proofplay.service.http.Addresses;
import proofplay.service.http.Input;
import proofplay.service.http.Refusal;
import proofplay.service.storage.EntityWithAssignedId;
import proofplay.service.storage.WordConverter;

/** An outside service that members sign in through. Its kind never changes, since that says what a linked identity's id means. */
@Entity
@Table(name = "provider")
class StoredProvider extends EntityWithAssignedId<String> {
    @Id
    private String id;

    private Provider.Kind kind;
    private String address = "";
    private String name = "";
    private String clientId = "";
    private String clientSecret = "";
    private boolean enabled;

    protected StoredProvider() {}

    StoredProvider(String id, Provider given) {
        if (!isId(id)) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT,
                    "A provider's id has 1 to 32 characters: small letters from a to z, digits and -.");
        }
        this.id = id;
        kind = Input.present("kind", given.kind());
    }

    static boolean isId(String id) {
        return id.matches("[a-z0-9-]{1,32}");
    }

    @Override
    public String getId() {
        return id;
    }

    Provider.Kind kind() {
        return kind;
    }

    String name() {
        return name;
    }

    String address() {
        return address;
    }

    ClientRegistration.Builder withCredentials(ClientRegistration.Builder builder) {
        return builder.registrationId(id).clientId(clientId).clientSecret(clientSecret);
    }

    /** Says whether that changed anything. */
    boolean change(Provider given) {
        if (given.kind() != kind) {
            throw new Refusal(CONFLICT, "A provider's kind cannot change. Add another provider instead.");
        }
        List<Object> before = settings();
        address = addressIn(given);
        enabled = !Boolean.FALSE.equals(given.enabled());
        String usual = kind == Provider.Kind.DISCORD ? "Discord" : kind == Provider.Kind.GITHUB ? "GitHub" : "";
        name = Input.requiredLine(mark("name"), StringUtils.hasText(given.name()) ? given.name() : usual, 40);
        clientId = Input.requiredLine(mark("client id"), given.clientId(), 300);
        clientSecret = Input.requiredLine(
                mark("client secret"),
                StringUtils.hasText(given.clientSecret()) ? given.clientSecret() : clientSecret,
                500);
        return !before.equals(settings());
    }

    private List<Object> settings() {
        return List.of(address, enabled, name, clientId, clientSecret);
    }

    boolean isEnabled() {
        return enabled;
    }

    void disable() {
        enabled = false;
    }

    Provider describe(long members, long dependants) {
        return new Provider(id, kind, name, address, clientId, null, members, enabled, dependants);
    }

    private static String addressIn(Provider given) {
        return given.kind() != Provider.Kind.OIDC && !StringUtils.hasText(given.address())
                ? ""
                : Addresses.require(given.address()).toString();
    }

    @Converter(autoApply = true)
    static class KindConverter extends WordConverter<Provider.Kind> {
        KindConverter() {
            super(Provider.Kind.class);
        }
    }
}
