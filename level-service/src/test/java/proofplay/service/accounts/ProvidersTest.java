package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;

import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SignInCalls;
import proofplay.api.client.SiteCalls;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.site.Invitation;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.SettingValues;
import proofplay.service.TestSite;
import proofplay.testing.AuthenticatorApp;
import proofplay.testing.Receiver;

class ProvidersTest {
    private static final String BACK = "http://localhost/sign-in/return";
    private static final AtomicLong PEOPLE = new AtomicLong(9000);

    private final TestSite site = TestSite.shared();
    private final SiteCalls admin = site.admin().site();
    private final SignInCalls visitor = site.visitor().signIns();
    private final FakeProvider outside = new FakeProvider();
    private final long person = PEOPLE.incrementAndGet();

    ProvidersTest() throws Exception {
        setUp("oidc", Provider.Kind.OIDC, outside.url());
    }

    @AfterEach
    void removeThem() throws Exception {
        site.execute("delete from provider");
        admin.change(SettingValues.of(Map.of("registration", "open")));
        outside.close();
    }

    @ParameterizedTest
    @EnumSource(Provider.Kind.class)
    void aNewcomerChoosesANameAndIsKnownFromThenOn(Provider.Kind kind) {
        setUp(kind.word(), kind, outside.url());

        SignInStep first = visit(kind.word());
        SignInStep made = visitor.answer(new SignInStep.Answer(first.ticket(), null, first.name(), null));

        assertThat(made.recoveryCodes()).hasSize(8);
        assertThat(visit(kind.word()).token().username()).isEqualTo("fox_" + person);
        assertThat(status(() -> site.visitor().signIn(new Credentials("fox_" + person, ""))))
                .isEqualTo(401);
    }

    @Test
    void thePresetsLeadToTheirServicesAndAskForNoEmail() {
        setUp("discord", Provider.Kind.DISCORD, "");
        setUp("github", Provider.Kind.GITHUB, "");

        assertThat(visitor.depart("discord", BACK).address())
                .startsWith("https://discord.com/oauth2/authorize?")
                .contains("scope=identify&");
        assertThat(visitor.depart("github", BACK).address())
                .startsWith("https://github.com/login/oauth/authorize?")
                .doesNotContain("scope");
        assertThat(admin.providers().items()).allMatch(provider -> provider.clientSecret() == null);
    }

    @Test
    void anIdentityIsLinkedOnlyByTheMemberWhoBeganItAndNeverByItsEmail() throws Exception {
        ProofplayClient member = site.member();
        site.execute("update account set email = 'shared@example.org' where username = '"
                + member.me().username() + "'");
        assertThat(visit("oidc").next()).isEqualTo(SignInStep.Next.CHOOSE_NAME);
        assertThat(status(() -> member.signIns().link(new SignInStep.Departure("oidc", BACK, "a wrong guess"))))
                .isEqualTo(403);

        assertThat(link(member, site.member())).isEqualTo(403);
        assertThat(link(member, member)).isEqualTo(200);

        ProofplayClient other = site.member();
        assertThat(link(other, other)).isEqualTo(409);
        ProofplayClient elsewhere = as(visit("oidc"));
        assertThat(elsewhere.me().username()).isEqualTo(member.me().username());
        member.signIns().unlink("oidc", PASSWORD);
        assertThat(visit("oidc").token()).isNull();
        assertThat(List.of(status(elsewhere::me), status(member::me))).containsExactly(401, 200);
    }

    @Test
    void aMemberWhoConfirmsAsSomeoneElseIsRefusedAndDoesNotBecomeThem() {
        ProofplayClient member = site.member();
        SignInCalls other = site.member().signIns();
        link(member, member);

        assertThat(Stream.of(person, -person))
                .allSatisfy(who -> assertThat(
                                refusal(() -> other.returned(outside.agree(other.depart("oidc", BACK), who))))
                        .hasMessageContaining("sign out first"));
        assertThat(member.signIns()
                        .returned(outside.agree(member.signIns().depart("oidc", BACK), person))
                        .token()
                        .username())
                .isEqualTo(member.me().username());
    }

    @Test
    void aReturnWorksOnceAndOnlyWithItsOwnTicketStateAndCode() {
        SignInStep.Return good = outside.agree(visitor.depart("oidc", BACK), person);
        List<SignInStep.Return> others = Stream.generate(() -> outside.agree(visitor.depart("oidc", BACK), person))
                .limit(3)
                .toList();

        assertThat(Stream.of(
                                new SignInStep.Return(
                                        others.get(0).ticket(),
                                        good.state(),
                                        others.get(0).code()),
                                new SignInStep.Return(
                                        others.get(1).ticket(), others.get(1).state(), good.code()),
                                new SignInStep.Return(
                                        others.get(2).ticket(), others.get(2).state(), null),
                                good,
                                good)
                        .map(given -> status(() -> visitor.returned(given))))
                .containsExactly(403, 403, 403, 200, 410);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iss", "aud", "nonce", "exp", "signature"})
    void anIdTokenThatIsWrongInAnyWayIsRefused(String fault) throws Exception {
        if (fault.equals("signature")) {
            outside.signer = new ECKeyGenerator(Curve.P_256).generate();
        } else {
            outside.forged.putAll(
                    fault.equals("exp") ? Map.of("iat", 1, "exp", 2) : Map.of(fault, "http://localhost/other"));
        }

        assertThat(refusal(() -> visit("oidc")))
                .hasMessageContaining(fault.equals("nonce") ? "invalid_nonce" : "invalid_id_token");
    }

    @Test
    void aProviderIsNoWayRoundAnInvitationAClosedSiteOrASecondFactor() {
        admin.change(SettingValues.of(Map.of("registration", "closed")));
        assertThat(status(() -> visit("oidc"))).isEqualTo(403);
        admin.change(SettingValues.of(Map.of("registration", "invite")));
        SignInStep asked = visit("oidc");
        assertThat(status(() -> visitor.answer(new SignInStep.Answer(asked.ticket(), null, asked.name(), null))))
                .isEqualTo(403);

        SignInCalls member = as(visitor.answer(new SignInStep.Answer(
                        asked.ticket(),
                        null,
                        asked.name(),
                        admin.invite(new Invitation.Terms(1, null, null)).code())))
                .signIns();
        member.useAuthenticator(new AuthenticatorApp(member.newAuthenticator("").secret()).code(0));

        assertThat(visit("oidc"))
                .extracting(SignInStep::next, SignInStep::token)
                .containsExactly(SignInStep.Next.ENTER_CODE, null);
    }

    @Test
    void aMemberWithNoPasswordConfirmsBySigningInAgainAndCanExportAndLeave() throws Exception {
        SignInStep asked = visit("oidc");
        ProofplayClient stale = as(visitor.answer(new SignInStep.Answer(asked.ticket(), null, asked.name(), null)));
        assertThat(refusal(() -> stale.signIns().unlink("oidc", ""))).hasMessageContaining("only way");
        site.execute("update token set created_at = now() - interval '11 minutes' where through_provider");
        DeviceCode device = site.visitor().account().startDeviceSignIn();
        stale.account().approveDevice(device.userCode());
        ProofplayClient onDevice = site.visitor()
                .withToken(site.visitor()
                        .account()
                        .pollDeviceSignIn(device)
                        .orElseThrow()
                        .token());

        assertThat(Stream.of(stale, onDevice)
                        .map(client -> status(() -> client.account().delete(""))))
                .containsOnly(403);
        assertThat(status(() -> stale.account().export(OutputStream.nullOutputStream())))
                .isEqualTo(200);
        assertThat(stale.signIns().depart("oidc", BACK).address()).contains("prompt=login");
        as(visit("oidc")).account().delete("");
        assertThat(visit("oidc").next()).isEqualTo(SignInStep.Next.CHOOSE_NAME);
    }

    @Test
    void anIssuerThatDoesNotDescribeItselfIsRefusedAndAProvidersKindNeverChanges() {
        assertThat(refusal(() -> setUp("other", Provider.Kind.OIDC, outside.url() + "/typo")))
                .hasMessageContainingAll("HTTP 404", "/.well-known/openid-configuration");
        assertThat(status(() -> setUp("oidc", Provider.Kind.GITHUB, outside.url())))
                .isEqualTo(409);
    }

    @Test
    void linksSurviveRemovingAProviderWhoseHostIsDownAndMovingIt() throws Exception {
        String name = join().me().username();
        outside.close();
        admin.setProvider("oidc", admin.providers().items().getFirst().withEnabled(false));
        admin.removeProvider("oidc");

        assertThat(admin.info().providers()).isEmpty();
        assertThat(refusal(() -> visitor.depart("oidc", BACK))).hasMessageContaining("turned off");
        try (FakeProvider moved = new FakeProvider()) {
            setUp("oidc", Provider.Kind.OIDC, moved.url());
            assertThat(visitor.returned(moved.agree(visitor.depart("oidc", BACK), person))
                            .token()
                            .username())
                    .isEqualTo(name);
        }
    }

    @Test
    void aMemberWhoseOnlyProviderIsTurnedOffIsToldAndCanSetAPasswordWhileSignedIn() throws Exception {
        ProofplayClient member = join();
        site.execute("update token set created_at = now() - interval '30 days' where through_provider");
        SignInStep.Return underway = outside.agree(visitor.depart("oidc", BACK), person);
        admin.removeProvider("oidc");
        admin.removeProvider("oidc");

        assertThat(status(() -> visitor.returned(underway))).isEqualTo(404);
        assertThat(admin.providers().items().getFirst())
                .extracting(Provider::enabled, Provider::members, Provider::dependants)
                .containsExactly(false, 1L, 1L);
        assertThat(member.community().notifications(null).items())
                .singleElement()
                .matches(notice -> notice.message().contains("Set a password"));
        member.account().changePassword("", PASSWORD);
        assertThat(site.signIn(member.me().username()).signIns().methods().identities())
                .hasSize(1);
    }

    @Test
    void anAdminCanMakeARecoveryLinkOnlyForAMemberWhoHasNoWayIn() {
        String name = join().me().username();
        assertThat(Stream.of(name, "admin", "proofplay").map(who -> status(() -> admin.newRecoveryLink(who))))
                .containsOnly(409);
        admin.removeProvider("oidc");

        site.visitor()
                .account()
                .recover(new Recovery(name, admin.newRecoveryLink(name).code(), PASSWORD));

        assertThat(site.signIn(name).me().username()).isEqualTo(name);
        assertThat(status(() -> admin.newRecoveryLink(name))).isEqualTo(409);
    }

    @Test
    void anAdminCannotTurnOffTheirOwnOnlyWayIn() throws Exception {
        ProofplayClient other = join();
        site.admin().moderation().setRole(other.me().username(), Role.ADMIN);
        int answer = status(() -> other.site().removeProvider("oidc"));
        site.admin().moderation().setRole(other.me().username(), Role.MEMBER);

        assertThat(answer).isEqualTo(409);
    }

    @Test
    void aProviderMaySignWithTheClientSecretAndPublishNoKeys() {
        outside.described.putAll(Map.of("id_token_signing_alg_values_supported", List.of("HS256"), "jwks_uri", ""));
        setUp("oidc", Provider.Kind.OIDC, outside.url());

        outside.macSecret = "another secret";
        assertThat(refusal(() -> visit("oidc"))).hasMessageContaining("invalid_id_token");
        outside.macSecret = "secret";
        assertThat(visit("oidc").next()).isEqualTo(SignInStep.Next.CHOOSE_NAME);
    }

    @ParameterizedTest
    @CsvSource({
        "id_token_signing_alg_values_supported, EdDSA, only with EdDSA",
        "token_endpoint_auth_methods_supported, private_key_jwt, no client secret"
    })
    void setUpSaysWhyAProviderCouldSignNobodyIn(String field, String value, String reason) {
        outside.described.put(field, List.of(value));

        assertThat(refusal(() -> setUp("other", Provider.Kind.OIDC, outside.url())))
                .hasMessageContaining(reason);
    }

    @Test
    void aProviderIsNotFollowedElsewhereOrReadWithoutEnd() throws IOException {
        try (Receiver moved = new Receiver(request -> Receiver.Reply.of(
                        302, "Location", outside.url() + request.address().getPath()));
                Receiver wordy = new Receiver(request -> Receiver.Reply.json("x".repeat(1 << 20)))) {
            assertThat(refusal(() -> setUp("moved", Provider.Kind.OIDC, moved.url())))
                    .hasMessageContaining("a redirect, which is not followed");
            assertThat(refusal(() -> setUp("wordy", Provider.Kind.OIDC, wordy.url())))
                    .hasMessageContaining("larger than the limit of 1 MiB");
        }
    }

    private void setUp(String id, Provider.Kind kind, String address) {
        admin.setProvider(id, new Provider(null, kind, "Club", address, "client", "secret", null));
    }

    private ProofplayClient join() {
        SignInStep asked = visit("oidc");
        return as(visitor.answer(new SignInStep.Answer(asked.ticket(), null, asked.name(), null)));
    }

    private SignInStep visit(String provider) {
        return visitor.returned(outside.agree(visitor.depart(provider, BACK), person));
    }

    private int link(ProofplayClient begins, ProofplayClient returns) {
        return status(() -> returns.signIns()
                .returned(outside.agree(
                        begins.signIns().link(new SignInStep.Departure("oidc", BACK, PASSWORD)), person)));
    }

    private ProofplayClient as(SignInStep signedIn) {
        return site.visitor().withToken(signedIn.token().token());
    }
}
