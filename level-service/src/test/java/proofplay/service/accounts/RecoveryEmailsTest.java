package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import proofplay.api.client.AccountCare;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.account.LinkCheck;
import proofplay.api.wire.account.Recovery;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

class RecoveryEmailsTest {
    private final TestSite site = TestSite.shared();
    private final AccountCare visitor = site.visitor().account();
    private final ProofplayClient member = site.member();
    private final String name = member.me().username();
    private final String address = "box" + Samples.serial() + "@example.org";

    @AfterEach
    void liftTheLimits() throws Exception {
        site.setRateLimits(false);
        site.execute("delete from bucket");
    }

    @Test
    void anyAddressIsAcceptedAndAConfirmedOneIsToldItsUsernames() throws Exception {
        ProofplayClient second = site.member();
        confirm(member, address);
        confirm(second, address);

        assertThat(Stream.of(
                                "{\"email\": \"nobody@example.org\"}",
                                "{\"username\": \"ü@\"}",
                                "{\"username\": \" " + address.toUpperCase(Locale.ROOT) + "\"}")
                        .map(body -> Calls.raw("POST", site.url() + "/api/v1/recovery-emails", body))
                        .map(answer -> answer.statusCode() + answer.body()))
                .containsOnly("202");
        awaitTheJobs();

        assertThat(site.lastEmail().getAllRecipients()[0]).hasToString(address);
        assertThat(site.lastEmail().getContent().toString())
                .contains(
                        "Your username is " + name + ".",
                        "Your username is " + second.me().username() + ".");
        assertThat(status(() -> visitor.recover(new Recovery(name, site.lastEmailedCode(), "a new password"))))
                .isEqualTo(200);
    }

    @Test
    void noRateLimitShowsWhetherAnAddressIsKnownOrWhoseItIs() throws Exception {
        confirm(member, address);
        site.setRateLimits(true);

        assertThat(IntStream.range(0, 6).map(i -> status(() -> visitor.mailRecoveryLink(address))))
                .containsOnly(200);
        awaitTheJobs();
        assertThat(site.column(
                        "select count(*) from one_time_code where purpose = 'recovery-link' and account_id = (select id from account where username = '"
                                + name + "')"))
                .containsExactly("5");
        assertThat(status(() -> visitor.mailRecoveryLink(name))).isEqualTo(200);
    }

    @Test
    void aStrangersRequestEndsNoLinkButANewAddressEndsThemAll() {
        confirm(member, address);
        visitor.mailRecoveryLink(name);
        LinkCheck first = new LinkCheck(LinkCheck.Kind.RECOVERY, site.lastEmailedCode());
        visitor.mailRecoveryLink(name);
        assertThat(status(() -> visitor.checkLink(first))).isEqualTo(200);

        confirm(member, "new-" + address);
        assertThat(status(() -> visitor.checkLink(first))).isEqualTo(410);
    }

    private void confirm(ProofplayClient holder, String email) {
        holder.account().changeEmail(PASSWORD, email);
        visitor.checkLink(new LinkCheck(LinkCheck.Kind.EMAIL_CONFIRMATION, site.lastEmailedCode()));
        visitor.confirmEmail(site.lastEmailedCode());
    }

    private void awaitTheJobs() {
        assertThat(Polling.until(site.bean(RecoveryRequestRepository.class)::count, waiting -> waiting == 0, PATIENCE))
                .isZero();
    }
}
