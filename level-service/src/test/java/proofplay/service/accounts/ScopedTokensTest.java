package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.RunStatus;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.Scope;
import proofplay.api.wire.account.TokenInfo;
import proofplay.api.wire.account.TokenTerms;
import proofplay.service.TestSite;
import proofplay.testing.AccessRules;
import proofplay.testing.Calls;
import proofplay.testing.RouteCalls;
import proofplay.testing.Samples;

class ScopedTokensTest {
    private final TestSite site = TestSite.shared();

    @Test
    void anAdminsTokenForPlayOpensOnlyWhatIsPublicAndTheRoutesOfPlay() throws IOException {
        RouteCalls calls = new RouteCalls(site);
        String token = site.admin()
                .account()
                .issueToken(new TokenTerms("A game", List.of(Scope.PLAY)))
                .token();

        List<String> open = AccessRules.forApi().stream()
                .filter(rule ->
                        rule.answers().getFirst().equals("401") && !rule.path().matches("/tokens.*|/sign-ins"))
                .filter(rule ->
                        calls.send(rule.method(), rule.path().replaceAll("\\{(?!id})\\w+}", "1"), rule.body(), token)
                                        .statusCode()
                                != 403)
                .map(AccessRules.Rule::shape)
                .toList();

        assertThat(open)
                .containsExactlyInAnyOrder(
                        "GET /me",
                        "PUT /levels/*/rating",
                        "DELETE /levels/*/rating",
                        "POST /levels/*/attempts",
                        "POST /levels/*/versions/*/runs");
        calls.owner.authoring().change(calls.id, new LevelSettings(Audience.DRAFT, null, null));
        assertThat(status(() -> site.visitor().withToken(token).level(calls.id)))
                .isEqualTo(404);
    }

    @Test
    void aTokenForPublishingCannotDeleteOrMakeAnother() {
        ProofplayClient member = site.member();
        ProofplayClient script = site.visitor()
                .withToken(member.account()
                        .issueToken(new TokenTerms("My script", List.of(Scope.PUBLISH)))
                        .token());

        String id = Samples.publish(script, Samples.level("By script"));

        assertThat(refusal(() -> script.authoring().delete(id, true)))
                .hasMessageContaining("limited to the scopes \"publish\"");
        assertThat(status(() -> script.account().issueToken(new TokenTerms("More", List.of(Scope.PLAY)))))
                .isEqualTo(403);
        assertThat(status(() -> Calls.play(script, id, Samples.SOLUTION))).isEqualTo(403);
        assertThat(member.account().tokens(null).items().getFirst())
                .extracting(TokenInfo::label, TokenInfo::scopes)
                .containsExactly("My script", List.of(Scope.PUBLISH));
        assertThat(Stream.of(
                        new TokenTerms("Whole", null),
                        new TokenTerms("Empty", List.of()),
                        new TokenTerms(null, List.of(Scope.PLAY))))
                .allMatch(terms -> status(() -> member.account().issueToken(terms)) == 422);
    }

    @Test
    void aDeviceShowsWhatItAsksForAndGetsNoMore() {
        ProofplayClient member = site.member();
        TokenTerms terms = new TokenTerms("A game", List.of(Scope.PLAY));
        DeviceCode code = site.visitor().account().startDeviceSignIn(terms);

        assertThat(member.account().deviceTerms(code.userCode())).isEqualTo(terms);
        member.account().approveDevice(code.userCode());
        ProofplayClient game = site.visitor()
                .withToken(site.visitor()
                        .account()
                        .pollDeviceSignIn(code)
                        .orElseThrow()
                        .token());

        assertThat(Calls.play(game, Samples.publish(member, Samples.level("Played")), Samples.SOLUTION)
                        .status())
                .isEqualTo(RunStatus.ACCEPTED);
        assertThat(status(() -> Samples.upload(game, Samples.level("Not allowed"))))
                .isEqualTo(403);
        assertThat(status(() -> member.account().deviceTerms(code.userCode()))).isEqualTo(404);
    }

    @Test
    void signingInCanAskForScopesAndAnUnknownOneIsRefused() {
        String request = "{\"username\": \"%s\", \"password\": \"%s\", \"scopes\": [\"play\"]}"
                .formatted(site.member().me().username(), Samples.PASSWORD);

        String token = Json.MAPPER
                .readTree(Calls.raw("POST", site.url() + "/api/v1/tokens", request)
                        .body())
                .path("token")
                .asString();

        assertThat(status(() -> site.visitor().withToken(token).account().tokens(null)))
                .isEqualTo(403);
        assertThat(Calls.raw("POST", site.url() + "/api/v1/tokens", request.replace("[\"play\"]", "[\"all\"]"))
                        .statusCode())
                .isIn(400, 422);
    }
}
