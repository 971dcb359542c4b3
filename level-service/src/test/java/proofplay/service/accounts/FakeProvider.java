package proofplay.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import proofplay.api.wire.account.SignInStep;
import proofplay.rules.Fingerprint;
import proofplay.testing.Receiver;

/** Stands in for an OpenID Connect provider, for Discord and for GitHub, each at its own paths and as strict as its documentation says. */
public final class FakeProvider implements AutoCloseable {
    private final ECKey key = new ECKeyGenerator(Curve.P_256).keyID("one").generate();
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();
    private final Receiver server = new Receiver(this::answer);

    /** Claims that take the place of the right ones in the next ID tokens. */
    final Map<String, Object> forged = new ConcurrentHashMap<>();

    volatile ECKey signer = key;

    /** Fields that take the place of those in its description of itself. An empty text leaves one out. */
    final Map<String, Object> described = new ConcurrentHashMap<>();

    /** If set, ID tokens are signed with this secret by HS256. */
    volatile String macSecret;

    private record Grant(long person, Map<String, String> asked) {}

    public FakeProvider() throws IOException, JOSEException {}

    public String url() {
        return server.url();
    }

    /** What the browser comes back with, once a person has agreed. */
    public SignInStep.Return agree(SignInStep visit, long person) {
        Map<String, String> asked = form(URI.create(visit.address()).getRawQuery());
        String code = UUID.randomUUID().toString();
        grants.put(code, new Grant(person, asked));
        return new SignInStep.Return(visit.ticket(), asked.get("state"), code);
    }

    @Override
    public void close() {
        server.close();
    }

    private Receiver.Reply answer(Receiver.Request request) {
        Grant bearer = grants.get(Objects.toString(request.headers().getFirst("Authorization"), "")
                .replace("Bearer ", ""));
        return switch (request.address().getPath()) {
            case "/.well-known/openid-configuration" ->
                describe(Map.of(
                        "issuer",
                        url(),
                        "authorization_endpoint",
                        url() + "/authorize",
                        "token_endpoint",
                        url() + "/token",
                        "jwks_uri",
                        url() + "/keys",
                        "subject_types_supported",
                        List.of("public"),
                        "token_endpoint_auth_methods_supported",
                        List.of("client_secret_post")));
            case "/keys" -> Receiver.Reply.json(new JWKSet(key).toJSONObject());
            case "/token", "/api/oauth2/token", "/login/oauth/access_token" -> token(request);
            case "/api/v10/users/@me" ->
                Receiver.Reply.json(
                        Map.of("id", String.valueOf(bearer.person()), "username", "fox." + bearer.person()));
            case "/api/v3/user" ->
                Receiver.Reply.json(Map.of("id", bearer.person(), "login", "fox_" + bearer.person()));
            default -> Receiver.Reply.of(404);
        };
    }

    private Receiver.Reply describe(Map<String, Object> usual) {
        Map<String, Object> description = new HashMap<>(usual);
        description.putAll(described);
        description.values().remove("");
        return Receiver.Reply.json(description);
    }

    private Receiver.Reply token(Receiver.Request request) {
        Map<String, String> sent = form(request.body());
        Grant grant = grants.get(sent.get("code"));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Fingerprint.sha256(sent.get("code_verifier"))));
        if (grant == null
                || !"secret".equals(sent.get("client_secret"))
                || !challenge.equals(grant.asked().get("code_challenge"))
                || !sent.get("redirect_uri").equals(grant.asked().get("redirect_uri"))
                || !request.headers().getFirst("Accept").contains("json")) {
            return new Receiver.Reply(400, "{\"error\": \"invalid_grant\"}", List.of());
        }
        return Receiver.Reply.json(
                Map.of("access_token", sent.get("code"), "token_type", "bearer", "id_token", idToken(grant)));
    }

    private String idToken(Grant grant) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                url(),
                "aud",
                "client",
                "sub",
                String.valueOf(grant.person()),
                "iat",
                now,
                "exp",
                now + 300,
                "nonce",
                grant.asked().getOrDefault("nonce", ""),
                "preferred_username",
                "fox " + grant.person(),
                "email",
                "shared@example.org",
                "email_verified",
                true));
        claims.putAll(forged);
        if (macSecret != null) {
            return signedWithSecret(new Payload(claims));
        }
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("one").build(), new Payload(claims));
        try {
            token.sign(new ECDSASigner(signer));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    /** Not by Nimbus, which would refuse so short a secret. */
    private String signedWithSecret(Payload claims) {
        String signed = new JWSHeader(JWSAlgorithm.HS256).toBase64URL() + "." + claims.toBase64URL();
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(macSecret.getBytes(UTF_8), mac.getAlgorithm()));
            return signed + "." + Base64URL.encode(mac.doFinal(signed.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> form(String encoded) {
        return Stream.of(encoded.split("&", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }
}
