package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import proofplay.api.client.SiteCalls;
import proofplay.api.wire.account.LinkCheck;
import proofplay.api.wire.account.NewAccount;
import proofplay.api.wire.site.Invitation;
import proofplay.api.wire.site.SettingValues;
import proofplay.service.TestSite;

class InvitationsTest {
    private static final AtomicInteger NAMES = new AtomicInteger();

    private final TestSite site = TestSite.shared();
    private final SiteCalls admin = site.admin().site();

    @AfterEach
    void reopen() {
        registration("open");
    }

    @Test
    void anInvitationAdmitsItsCountHoweverManyComeAtOnceAndAFailedTryCostsNone() {
        registration("invite");
        Invitation two = admin.invite(new Invitation.Terms(2, null, "Friends"));

        assertThat(status(() -> site.visitor().account().register(new NewAccount("admin", PASSWORD, two.code()))))
                .isEqualTo(409);
        assertThat(together(i -> register(two.code().toUpperCase(Locale.ROOT))))
                .containsOnly(200, 403)
                .filteredOn(status -> status == 200)
                .hasSize(2);
        assertThat(admin.invitations().items().getFirst())
                .extracting(Invitation::used, Invitation::code)
                .containsExactly(2, null);
    }

    @Test
    void anInvitationsWholeLinkServesAsItsCode() {
        registration("invite");

        assertThat(register(site.url() + "/register?invitation="
                        + admin.invite(new Invitation.Terms(null, null, null)).code()))
                .isEqualTo(200);
    }

    @Test
    void nobodyJoinsWithNoInvitationAnExpiredOneOrARevokedOneAndNobodyAtAllOnceClosed() throws Exception {
        registration("invite");
        List<Invitation> made = Stream.generate(() -> admin.invite(new Invitation.Terms(null, null, null)))
                .limit(3)
                .toList();
        site.execute("update invitation set expires_at = now() where id = "
                + made.get(0).id());
        admin.revokeInvitation(made.get(1).id());

        assertThat(Stream.of(null, "guess", made.get(0).code(), made.get(1).code())
                        .map(this::register))
                .containsOnly(403);
        registration("closed");
        assertThat(register(made.get(2).code())).isEqualTo(403);
        assertThat(site.admin().me().username()).isEqualTo("admin");
    }

    @Test
    void aDeadInvitationIsKnownBeforeItIsSubmittedAndCheckingUsesNoneUp() {
        registration("invite");
        String code = admin.invite(new Invitation.Terms(null, null, null)).code();

        assertThat(List.of(check(code), register(code), check(code), check("guess")))
                .containsExactly(200, 200, 410, 410);
    }

    @Test
    void termsOutOfBoundsAreRefused() {
        assertThat(Stream.of(
                                new Invitation.Terms(0, null, null),
                                new Invitation.Terms(1, Instant.EPOCH, null),
                                new Invitation.Terms(1, Instant.MAX, null))
                        .map(terms -> status(() -> admin.invite(terms))))
                .containsOnly(422);
    }

    private int register(String invitation) {
        return status(() -> site.visitor()
                .account()
                .register(new NewAccount("invited" + NAMES.incrementAndGet(), PASSWORD, invitation)));
    }

    private int check(String code) {
        return status(() -> site.visitor().account().checkLink(new LinkCheck(LinkCheck.Kind.INVITATION, code)));
    }

    private void registration(String mode) {
        admin.change(SettingValues.of(Map.of("registration", mode)));
    }
}
