package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SignInCalls;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.Authenticator;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.SignIn;
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.site.SettingValues;
import proofplay.db.AdminReset;
import proofplay.service.TestSite;
import proofplay.testing.AuthenticatorApp;

class SecondFactorTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient member = site.member();
    private final String name = member.me().username();
    private final SignInCalls visitor = site.visitor().signIns();

    private AuthenticatorApp app;

    @Test
    void itCountsOnlyOnceACodeHasBeenShownAndThenEndsOtherSignIns() {
        member.signIns().newAuthenticator(PASSWORD);
        ProofplayClient elsewhere = site.signIn(name);
        assertThat(status(() -> member.signIns().useAuthenticator("12345"))).isEqualTo(403);

        turnOn(member);

        assertThat(status(elsewhere::me)).isEqualTo(401);
        assertThat(refusal(() -> site.token(name))).matches(SignInCalls::asksForCode);
        assertThat(refusal(() -> visitor.atOnce(new SignIn(name, "a wrong guess", null))))
                .matches(refusal -> !SignInCalls.asksForCode(refusal));
    }

    @Test
    void eachCodeWorksOnceAndNoRecoveryCodeDoesTheOthersJob() {
        String forPassword = member.account().newRecoveryCodes(PASSWORD).codes().getFirst();
        List<String> spare = turnOn(member);
        String next = app.code(1);

        assertThat(together(i -> signIn(next))).containsOnlyOnce(200);
        assertThat(Stream.of(app.code(5), forPassword, spare.get(0), spare.get(0))
                        .map(this::signIn))
                .containsExactly(401, 401, 200, 401);
        assertThat(status(() -> site.visitor().account().recover(new Recovery(name, spare.get(1), PASSWORD))))
                .isEqualTo(403);
        site.visitor().account().recover(new Recovery(name, forPassword, PASSWORD));
        assertThat(signIn(null)).isEqualTo(401);
    }

    @Test
    void aTicketOutlastsAWrongCodeButNotItsUseOrANewPassword() {
        List<String> spare = turnOn(member);
        List<String> tickets = Stream.generate(
                        () -> visitor.begin(new Credentials(name, PASSWORD)).ticket())
                .limit(2)
                .toList();
        BiFunction<Integer, String, Integer> answer = (ticket, code) ->
                status(() -> visitor.answer(new SignInStep.Answer(tickets.get(ticket), code, null, null)));

        assertThat(List.of(answer.apply(0, "x"), answer.apply(0, spare.get(0)), answer.apply(0, spare.get(1))))
                .containsExactly(403, 200, 410);
        member.account().changePassword(PASSWORD, PASSWORD);
        assertThat(answer.apply(1, spare.get(1))).isEqualTo(410);
    }

    @Test
    void guessingIsLimitedForTheAccount() {
        turnOn(member);
        site.setRateLimits(true);
        try {
            assertThat(IntStream.range(0, 11).mapToObj(i -> signIn("guess")).toList())
                    .endsWith(401, 429);
        } finally {
            site.setRateLimits(false);
        }
    }

    @Test
    void removingItTakesBothFactors() {
        List<String> spare = turnOn(member);

        assertThat(Stream.of(
                                new Authenticator.BothFactors("a wrong guess", spare.get(0)),
                                new Authenticator.BothFactors(PASSWORD, "x"),
                                new Authenticator.BothFactors(PASSWORD, spare.get(0)))
                        .map(both -> status(() -> member.signIns().removeSecondFactor(both))))
                .containsExactly(403, 403, 200);
        assertThat(signIn(null)).isEqualTo(200);
    }

    @Test
    void whereItIsRequiredStaffWithoutOneCountAsMembers() {
        ProofplayClient moderator = site.moderator();
        ProofplayClient usualAdmin = site.admin();
        usualAdmin.moderation().setRole(name, Role.ADMIN);
        assertThat(status(() -> require(true))).isEqualTo(409);
        List<String> spare = turnOn(member);
        require(true);
        try {
            assertThat(moderator.me().role()).isEqualTo(Role.MEMBER);
            assertThat(refusal(() -> moderator.moderation().backlog())).hasMessageContaining("second factor");
            assertThat(status(() ->
                            member.signIns().removeSecondFactor(new Authenticator.BothFactors(PASSWORD, spare.get(0)))))
                    .isEqualTo(409);
            turnOn(moderator);
            assertThat(status(() -> moderator.moderation().backlog())).isEqualTo(200);
        } finally {
            require(false);
            usualAdmin.moderation().setRole(name, Role.MEMBER);
        }
    }

    @Test
    void aResetFromTheCommandLineEndsEveryWayInButItsOwnCode() throws IOException {
        turnOn(member);

        String code = AdminReset.reset(site.database(), name.toUpperCase(Locale.ROOT));

        assertThat(List.of(status(member::me), signIn(null))).containsOnly(401);
        site.visitor().account().recover(new Recovery(name, code, PASSWORD));
        assertThat(site.signIn(name).me().role()).isEqualTo(Role.ADMIN);
        assertThat(site.admin().moderation().log("command line", null).items()).isNotEmpty();
        assertThatThrownBy(() -> AdminReset.reset(site.database(), "proofplay")).hasMessageContaining("no account");
        site.admin().moderation().setRole(name, Role.MEMBER);
    }

    private void require(boolean required) {
        member.site().change(SettingValues.of(Map.of("staffSecondFactor", required)));
    }

    private List<String> turnOn(ProofplayClient account) {
        app = new AuthenticatorApp(account.signIns().newAuthenticator(PASSWORD).secret());
        return account.signIns().useAuthenticator(app.code(0)).codes();
    }

    private int signIn(String code) {
        return status(() -> visitor.atOnce(new SignIn(name, PASSWORD, code)));
    }
}
