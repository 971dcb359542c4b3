package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import proofplay.api.IdempotencyHeaders;
import proofplay.api.Json;
import proofplay.api.client.AccountCare;
import proofplay.api.client.DevicePolling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Problem;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.DeviceApproval;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.SignIn;
import proofplay.api.wire.account.TokenInfo;
import proofplay.service.TestSite;
import proofplay.testing.Receiver;

class DeviceSignInTest {
    private final TestSite site = TestSite.shared();
    private final AccountCare visitor = site.visitor().account();

    @AfterEach
    void liftTheLimits() {
        site.setRateLimits(false);
    }

    @Test
    void aDeviceHasStaffPowersOnlyIfTheyAreTickedAndCannotPassOnWhatItLacks() {
        ProofplayClient admin = site.admin();
        ProofplayClient plain = approved(admin, null);

        assertThat(plain.me().role()).isEqualTo(Role.MEMBER);
        assertThat(refusal(() -> plain.site().settings())).hasMessageContaining("no staff powers");
        assertThat(status(() -> plain.account().safety())).isEqualTo(200);
        assertThat(status(() -> approved(plain, true))).isEqualTo(403);
        assertThat(approved(admin, true).me().role()).isEqualTo(Role.ADMIN);
        assertThat(admin.account().tokens(null).items().subList(0, 3))
                .map(TokenInfo::staff)
                .containsExactly(true, false, true);
    }

    @Test
    void aDeviceGainsNoStaffPowersWhenItsMemberIsPromoted() {
        ProofplayClient member = site.member();
        ProofplayClient device = approved(member, null);
        site.admin().moderation().setRole(member.me().username(), Role.MODERATOR);

        assertThat(List.of(member.me().role(), device.me().role())).containsExactly(Role.MODERATOR, Role.MEMBER);
        site.admin().moderation().setRole(member.me().username(), Role.MEMBER);
    }

    @Test
    void aPasswordSignInCanLeaveStaffPowersOut() {
        IssuedToken token = site.visitor().signIns().atOnce(new SignIn("admin", PASSWORD, null).withoutStaffPowers());

        assertThat(site.visitor().withToken(token.token()).me().role()).isEqualTo(Role.MEMBER);
    }

    @Test
    void approvingTwiceIsApprovingOnce() {
        ProofplayClient admin = site.admin();
        String code = visitor.startDeviceSignIn().userCode();

        assertThat(Stream.of(false, false, true)
                        .map(staff -> status(() -> admin.account().approveDevice(new DeviceApproval(code, staff)))))
                .containsExactly(200, 200, 404);
    }

    @Test
    void devicesBehindOneAddressDoNotUseUpEachOthersPolls() {
        List<DeviceCode> codes =
                Stream.generate(visitor::startDeviceSignIn).limit(5).toList();
        site.setRateLimits(true);

        assertThat(IntStream.range(0, 200).map(i -> status(() -> visitor.pollDeviceSignIn(codes.get(i % 5)))))
                .containsOnly(200);
    }

    @Test
    void aClientSlowsDownAndGoesOnUntilItsCodeIsRefusedOrExpires() throws IOException {
        Queue<Receiver.Reply> script = new ArrayDeque<>(List.of(
                failure(429),
                failure(429, "Retry-After", "20"),
                failure(502),
                Receiver.Reply.json(new IssuedToken("token", "ada")),
                failure(410),
                failure(429)));
        try (Receiver server = new Receiver(request -> script.remove())) {
            ProofplayClient client = ProofplayClient.of(server.url());
            DevicePolling polling = new DevicePolling(client, new DeviceCode("secret", "CODE", "/device", 600, 2));

            assertThat(Stream.generate(() -> polling.poll().isPresent() + " "
                                    + polling.interval().toSeconds())
                            .limit(4)
                            .toList())
                    .containsExactly("false 7", "false 20", "false 30", "true 30");
            assertThat(server.requests())
                    .map(request -> request.headers().getFirst(IdempotencyHeaders.KEY))
                    .as("so that a lost token is given again")
                    .doesNotContainNull()
                    .containsOnly(server.requests().getFirst().headers().getFirst(IdempotencyHeaders.KEY));
            assertThat(status(polling::poll)).isEqualTo(410);
            assertThat(status(new DevicePolling(client, new DeviceCode("secret", "CODE", "/device", 2, 2))::poll))
                    .isEqualTo(429);
        }
    }

    private ProofplayClient approved(ProofplayClient member, Boolean staff) {
        DeviceCode code = visitor.startDeviceSignIn();
        member.account().approveDevice(new DeviceApproval(code.userCode(), staff));
        return site.visitor()
                .withToken(new DevicePolling(site.visitor(), code)
                        .poll()
                        .orElseThrow()
                        .token());
    }

    private static Receiver.Reply failure(int status, String... headers) {
        return new Receiver.Reply(
                status, Json.write(new Problem("No", status, "Not now.", null, null)), List.of(headers));
    }
}
