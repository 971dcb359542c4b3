package proofplay.service.idempotency;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import proofplay.api.client.AccountCare;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.NewAccount;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.RecoveryCodes;
import proofplay.api.wire.site.Invitation;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

class IdempotencyKeyTest {
    private static final String NEWEST = " where started_at = (select max(started_at) from idempotency_key)";

    private final TestSite site = TestSite.shared();
    private final String key = UUID.randomUUID().toString();
    private final ProofplayClient member = site.member();
    private final ProofplayClient keyed = member.withIdempotencyKey(key);

    @Test
    void pressesAtOnceAllGetTheSameCodesAndThoseWork() {
        List<RecoveryCodes> answers = together(i -> keyed.account().newRecoveryCodes(PASSWORD));

        assertThat(answers).containsOnly(answers.getFirst());
        assertThat(status(() -> site.visitor()
                        .account()
                        .recover(new Recovery(
                                member.me().username(),
                                answers.getFirst().codes().getFirst(),
                                PASSWORD))))
                .isEqualTo(200);
    }

    @Test
    void registeringTwiceWithAOneUseInvitationShowsTheCodesBothTimes() {
        String invitation =
                site.admin().site().invite(new Invitation.Terms(1, null, null)).code();
        NewAccount wanted = new NewAccount("invited" + Samples.serial(), PASSWORD, invitation);

        List<String> first = site.visitor()
                .withIdempotencyKey(key)
                .account()
                .register(wanted)
                .codes();

        assertThat(first).hasSize(8);
        // By now the browser may hold a cookie.
        assertThat(keyed.account().register(wanted).codes()).isEqualTo(first);
    }

    @Test
    void settingThePasswordTwiceSucceedsBothTimesAndUsesOneCode() {
        String name = member.me().username();
        Recovery recovery = new Recovery(
                name, member.account().newRecoveryCodes(PASSWORD).codes().getFirst(), PASSWORD);
        ProofplayClient form = site.visitor().withIdempotencyKey(key);

        assertThat(together(i -> status(() -> form.account().recover(recovery))))
                .containsOnly(200);
        assertThat(site.signIn(name).account().safety().recoveryCodes()).isEqualTo(7);
        assertThat(status(() -> site.visitor().account().recover(recovery))).isEqualTo(403);
    }

    @Test
    void aDevicePollsWithOneKeyAndGetsItsTokenAgainIfTheAnswerIsLost() {
        AccountCare device = site.visitor().withIdempotencyKey(key).account();
        DeviceCode code = device.startDeviceSignIn();
        assertThat(device.pollDeviceSignIn(code)).isEmpty();

        member.account().approveDevice(code.userCode());

        assertThat(device.pollDeviceSignIn(code)).isPresent().isEqualTo(device.pollDeviceSignIn(code));
    }

    @Test
    void anotherMemberKeyOrBodyIsAnotherRequest() {
        RecoveryCodes first = keyed.account().newRecoveryCodes(PASSWORD);

        assertThat(site.member().withIdempotencyKey(key).account().newRecoveryCodes(PASSWORD))
                .isNotEqualTo(first);
        assertThat(member.withIdempotencyKey(key + "2").account().newRecoveryCodes(PASSWORD))
                .isNotEqualTo(first);
        assertThat(status(() -> keyed.account().newRecoveryCodes("a wrong password")))
                .isEqualTo(403);
    }

    @Test
    void aRefusalIsNotKept() {
        assertThat(status(() -> keyed.account().newRecoveryCodes("the next password")))
                .isEqualTo(403);
        member.account().changePassword(PASSWORD, "the next password");

        assertThat(keyed.account().newRecoveryCodes("the next password").codes())
                .hasSize(8);
    }

    @Test
    void theDatabaseCannotReadAnAnswer() throws Exception {
        keyed.account().newRecoveryCodes(PASSWORD);

        assertThat(site.column("select encode(answer, 'escape') from idempotency_key" + NEWEST))
                .singleElement()
                .asString()
                .doesNotContain("status");
    }

    @Test
    void afterACrashARepeatRunsOnlyIfTheFirstNeverCommitted() throws Exception {
        RecoveryCodes first = keyed.account().newRecoveryCodes(PASSWORD);
        String id = site.column("select id from idempotency_key" + NEWEST).getFirst();
        String crash =
                "update idempotency_key set answer = null, started_at = now() - interval '2 minutes'%s where id = '%s'";

        site.execute(crash.formatted("", id));
        assertThat(refusal(() -> keyed.account().newRecoveryCodes(PASSWORD))).hasMessageContaining("done already");

        site.execute(crash.formatted(", committed = false", id));
        assertThat(keyed.account().newRecoveryCodes(PASSWORD)).isNotEqualTo(first);
    }

    @Test
    void anAccountKeepsItsNewestThousandKeys() throws Exception {
        RecoveryCodes first = keyed.account().newRecoveryCodes(PASSWORD);
        String account =
                site.column("select account from idempotency_key" + NEWEST).getFirst();
        site.execute("""
                insert into idempotency_key (id, account, attempt, started_at, expires_at)
                select uuid_send(gen_random_uuid()), %s, gen_random_uuid(), now() - interval '1 hour', now() + interval '1 hour'
                from generate_series(1, 1200)""".formatted(account));

        site.bean(IdempotencyKeyRepository.class).deleteExpired(Instant.now());

        assertThat(site.column("select count(*) from idempotency_key where account = " + account))
                .containsExactly("1000");
        assertThat(keyed.account().newRecoveryCodes(PASSWORD)).isEqualTo(first);
    }

    @Test
    void aMalformedKeyOrUploadIsNamedAsTheCause() {
        assertThat(refusal(() -> member.withIdempotencyKey("1").community().describeMe("Hello")))
                .hasMessageContaining("16 to 128");
        assertThat(Calls.raw(
                                "POST",
                                site.url() + "/api/v1/levels",
                                "no parts",
                                "Authorization",
                                "Bearer " + site.token(member.me().username()),
                                "Content-Type",
                                "multipart/form-data",
                                "Idempotency-Key",
                                key)
                        .body())
                .contains("multipart/form-data");
    }
}
