package proofplay.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import proofplay.api.IdempotencyHeaders;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.SignInStep;
import proofplay.testing.Calls;
import proofplay.web.FakeLevelService;
import proofplay.web.RunningSite;

/** Plain forms, and the routes that web-ui passes on, take an idempotency key to level-service. */
class FormKeysTest extends RunningSite {
    @Test
    void aFormSendsItsOwnKeyEachTimeAndKeepsItAfterAFailure() {
        String key = keyIn(get("/register"));
        SERVICE.on(
                "accounts", exchange -> FakeLevelService.send(exchange, 503, Map.of("detail", "Busy.", "status", 503)));

        assertThat(keyIn(post("/register", key))).isEqualTo(key).isNotEqualTo(keyIn(get("/register")));
        post("/register", key);

        assertThat(keysSentTo("accounts")).containsExactly(key, key);
    }

    @Test
    void aSignInFormThatBackLeadsToSignsInAfreshOnceItsFirstSignInHasEnded() {
        SERVICE.on("sign-ins", exchange -> {
            boolean replayed = exchange.getRequestHeaders().containsKey(IdempotencyHeaders.KEY);
            FakeLevelService.send(
                    exchange,
                    200,
                    SignInStep.signedIn(new IssuedToken(replayed ? "revoked" : "member", "member"), List.of()));
        });

        assertThat(post("/sign-in", keyIn(get("/sign-in"))).headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("proofplay-token=member;");
    }

    @Test
    void theApiAndThePlayerPassAKeyOn() {
        String key = "a-key-of-the-caller";
        for (String prefix : List.of("/api/v1", "/player")) {
            Calls.raw(
                    "POST",
                    URL + prefix + "/levels/AAAAAAAA/attempts",
                    "",
                    IdempotencyHeaders.KEY,
                    key,
                    "Cookie",
                    "proofplay-token=member",
                    "Proofplay-Player",
                    "yes");
        }

        assertThat(keysSentTo("levels/AAAAAAAA/attempts")).containsExactly(key, key);
    }

    private static List<String> keysSentTo(String path) {
        return SERVICE.calls().stream()
                .filter(call -> call.address().equals("/api/v1/" + path))
                .map(call -> call.headers().getFirst(IdempotencyHeaders.KEY))
                .toList();
    }

    private static String keyIn(HttpResponse<String> page) {
        return Pattern.compile("<input[^>]*idempotency-key[^>]*>")
                .matcher(page.body())
                .results()
                .findFirst()
                .orElseThrow()
                .group()
                .replaceFirst(".*value=\"([^\"]+)\".*", "$1");
    }

    private static HttpResponse<String> post(String path, String key) {
        return Calls.raw(
                "POST",
                URL + path,
                "username=member&password=a+secret&idempotency-key=" + key,
                "Content-Type",
                "application/x-www-form-urlencoded");
    }
}
