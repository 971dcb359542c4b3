package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.Moderator;
import proofplay.service.TestSite;

class NamesTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();

    @Test
    void aNameThatLooksLikeAnotherIsRefusedWithThatName() {
        visitor.register(new Credentials("marble", PASSWORD));

        assertThat(List.of("marbIe", "marb1e", "rnarble"))
                .allSatisfy(name -> assertThat(refused(name)).startsWith("409").contains("like marble"));
    }

    @Test
    void aNameThatCouldPassForStaffIsRefusedWithItsWord() {
        assertThat(List.of("proofpIay", "moderator", "Proofplay-Staff"))
                .allSatisfy(name -> assertThat(refused(name)).startsWith("422").contains("staff"));
    }

    @Test
    void aBannedMembersNameStaysTakenAfterTheyLeaveButIsNotStored() throws Exception {
        visitor.register(new Credentials("troll", PASSWORD));
        ProofplayClient troll = site.signIn("troll");
        new Moderator(site).act(Measure.BAN, Moderator.anAccount(troll));
        troll.account().delete(PASSWORD);

        assertThat(List.of("troll", "TROLL", "tro1l"))
                .allSatisfy(name -> assertThat(refused(name)).startsWith("409").contains("deleted account"));
        assertThat(site.column("select a::text from account a union all select hash from retired_name"))
                .noneMatch(row -> row.contains("troll"));
    }

    @Test
    void oneOfARaceForLookAlikesGetsIn() {
        assertThat(together(i ->
                        status(() -> visitor.register(new Credentials("racer" + "lI1i".charAt(i % 4), PASSWORD)))))
                .containsOnlyOnce(200);
    }

    @Test
    void spaceAroundANameIsIgnored() {
        String name = site.member().me().username();

        assertThat(List.of(name + " ", "\u00A0" + name + "\u200B"))
                .map(typed -> visitor.signIn(new Credentials(typed, PASSWORD)).username())
                .containsOnly(name);
    }

    @Test
    void aPasswordIsTheSameComposedOrNot() {
        String composed = "grüne-Wiese-café";
        String decomposed = Normalizer.normalize(composed, Normalizer.Form.NFD);
        visitor.register(new Credentials("composed", composed));
        visitor.register(new Credentials("decomposed", decomposed));

        assertThat(List.of(new Credentials("composed", decomposed), new Credentials("decomposed", composed)))
                .map(given -> status(() -> visitor.signIn(given)))
                .containsOnly(200);
    }

    @Test
    void registrationGivesRecoveryCodesThatWork() {
        List<String> codes = visitor.account()
                .register(new Credentials("forgetful", "soon forgotten"))
                .codes();

        assertThat(codes).hasSize(8);
        visitor.account().recover(new Recovery("forgetful", codes.getLast(), PASSWORD));
        assertThat(site.signIn("forgetful").account().safety().recoveryCodes()).isEqualTo(7);
    }

    @Test
    void everyoneCanTellWhoIsStaff() {
        assertThat(visitor.community().staff().items()).contains(new SiteStatus.Staff("admin", Role.ADMIN));
    }

    private String refused(String name) {
        ApiException.Refused refusal = refusal(() -> visitor.register(new Credentials(name, PASSWORD)));
        return refusal.status() + " " + refusal.getMessage();
    }
}
