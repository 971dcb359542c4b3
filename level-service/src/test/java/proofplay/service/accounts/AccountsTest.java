package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.upload;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.TokenInfo;
import proofplay.service.TableReads;
import proofplay.service.TestSite;
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;

class AccountsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient member = site.member();
    private final String name = member.me().username();

    private static final String NEW_PASSWORD = "a new and better one";

    @Test
    void namesAreUniqueInAnyCaseAndTokensCanBeRevoked() {
        assertThat(status(() -> visitor.register(new Credentials(name.toUpperCase(Locale.ROOT), PASSWORD))))
                .isEqualTo(409);
        assertThat(status(() -> visitor.signIn(new Credentials(name, "wrong password"))))
                .isEqualTo(401);
        assertThat(status(() -> visitor.signIn(new Credentials("proofplay", ""))))
                .isEqualTo(401);
        member.signOut();
        assertThat(status(() -> upload(member, level("Signed out")))).isEqualTo(401);
    }

    @Test
    void aNewPasswordEndsEveryOtherSignIn() {
        ProofplayClient revoked = site.signIn(name);
        member.account().revoke(member.account().tokens(null).items().getFirst().id());
        assertThat(status(revoked::me)).isEqualTo(401);

        ProofplayClient elsewhere = site.signIn(name);
        assertThat(status(() -> member.account().changePassword("a wrong guess", NEW_PASSWORD)))
                .isEqualTo(403);
        member.account().changePassword(PASSWORD, NEW_PASSWORD);
        assertThat(status(elsewhere::me)).isEqualTo(401);
        assertThat(member.account().tokens(null).items()).singleElement().matches(TokenInfo::current);
        assertThat(visitor.signIn(new Credentials(name, NEW_PASSWORD)).username())
                .isEqualTo(name);
    }

    @Test
    void aRecoveryCodeWorksOnceAndForItsOwnAccount() {
        String code = member.account()
                .newRecoveryCodes(PASSWORD)
                .codes()
                .getFirst()
                .toUpperCase(Locale.ROOT)
                .replace("-", " ");

        assertThat(status(() -> visitor.account().recover(new Recovery("admin", code, NEW_PASSWORD))))
                .isEqualTo(403);
        assertThat(status(() -> visitor.account().recover(new Recovery(name, code, "short"))))
                .isEqualTo(422);
        assertThat(together(i -> status(() -> visitor.account().recover(new Recovery(name, code, NEW_PASSWORD)))))
                .containsOnlyOnce(200);
        assertThat(status(member::me)).isEqualTo(401);
        assertThat(status(() -> visitor.signIn(new Credentials(name, NEW_PASSWORD))))
                .isEqualTo(200);
    }

    @Test
    void aDeviceGetsItsTokenOnceItsCodeIsApproved() {
        DeviceCode code = visitor.account().startDeviceSignIn();
        assertThat(visitor.account().pollDeviceSignIn(code)).isEmpty();

        member.account().approveDevice(code.userCode().toLowerCase(Locale.ROOT));
        assertThat(status(() -> site.member().account().approveDevice(code.userCode())))
                .isEqualTo(404);
        assertThat(visitor.withToken(visitor.account()
                                .pollDeviceSignIn(code)
                                .orElseThrow()
                                .token())
                        .me()
                        .username())
                .isEqualTo(name);
        assertThat(status(() -> visitor.account().pollDeviceSignIn(code))).isEqualTo(410);
    }

    @Test
    void oneOfARaceForANameGetsIt() {
        assertThat(together(i -> status(() -> visitor.register(new Credentials(name + "-twin", PASSWORD)))))
                .containsOnlyOnce(200)
                .containsOnly(200, 409);
    }

    @Test
    void aTokenLapsesAfterNinetyDaysWithoutUse() throws Exception {
        age(89);
        assertThat(status(member::me)).isEqualTo(200);
        age(89);
        assertThat(status(member::me)).as("its last use counts").isEqualTo(200);
        age(91);
        assertThat(status(member::me)).isEqualTo(401);
    }

    @Test
    void anEmailedLinkLapsesAfterAnHour() throws Exception {
        member.account().changeEmail(PASSWORD, name + "@example.org");
        site.execute("update one_time_code set expires_at = expires_at - interval '1 hour' where payload = '" + name
                + "@example.org'");

        assertThat(status(() -> visitor.account().confirmEmail(site.lastEmailedCode())))
                .isEqualTo(410);
    }

    @Test
    void theLinkThatConfirmsAnAddressSetsNoPassword() {
        member.account().changeEmail(PASSWORD, name + "@example.org");

        assertThat(status(() -> visitor.account().recover(new Recovery(name, site.lastEmailedCode(), NEW_PASSWORD))))
                .isEqualTo(403);
    }

    @Test
    void aPageOfTokensReadsNoMoreRowsThanItShows() throws Exception {
        for (String holder : List.of(name, site.member().me().username())) {
            site.execute(
                    "insert into token (hash, account_id, label) select username || n, id, '' from account, generate_series(1, 10000) n where username = '"
                            + holder + "'");
        }
        Tokens tokens = site.bean(Tokens.class);
        Caller caller = tokens.byToken(site.token(name)).orElseThrow();

        assertThat(TableReads.of(site, "token", () -> tokens.of(caller, new Paging(null, null))))
                .isBetween(25L, 50L);
        site.execute("delete from token where hash like 'member%'");
    }

    private void age(int days) throws Exception {
        site.execute(
                "update token set used_at = used_at - interval '%d days' where account_id = (select id from account where username = '%s')"
                        .formatted(days, name));
    }
}
