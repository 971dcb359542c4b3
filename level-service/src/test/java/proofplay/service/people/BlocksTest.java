package proofplay.service.people;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Role;
import proofplay.api.wire.community.BlockedMember;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

class BlocksTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient member = site.member();
    private final ProofplayClient pest = site.member();
    private final String name = member.me().username();
    private final String pestName = pest.me().username();

    @Test
    void aBlockedMemberCannotCommentReplyOrEditTheirWayBack() {
        String own = publish(member, level("Mine"));
        String elsewhere = publish(site.member(), level("Elsewhere"));
        long earlier = pest.community().comment(own, "Earlier").id();
        long comment = member.community().comment(elsewhere, "Hello").id();
        long reply = pest.community().reply(elsewhere, comment, "Earlier").id();

        member.community().block(pestName, true);

        assertThat(List.of(
                        status(() -> pest.community().comment(own, "Again")),
                        status(() -> pest.community().editComment(earlier, "Again")),
                        status(() -> pest.community().reply(elsewhere, comment, "Again")),
                        status(() -> pest.community().editComment(reply, "Again")),
                        status(() -> pest.community().comment(elsewhere, "To all"))))
                .containsExactly(403, 403, 403, 403, 200);
        member.community().block(pestName, false);
        assertThat(status(() -> pest.community().comment(own, "Sorry"))).isEqualTo(200);
    }

    @Test
    void theirCommentsAreMarkedForTheBlockerAlone() {
        String id = publish(site.member(), level("Elsewhere"));
        pest.community().comment(id, "Hello");
        member.community().block(pestName, true);

        assertThat(List.of(member, site.visitor()))
                .map(reader ->
                        reader.community().comments(id, null).items().getFirst().blocked())
                .containsExactly(true, false);
        assertThat(member.community().profile(pestName).blocked()).isTrue();
        assertThat(member.community().blocks().items())
                .extracting(BlockedMember::username)
                .containsExactly(pestName);
    }

    @Test
    void followingEndsBothWaysAndCannotBeginAgain() {
        member.community().follow(pestName, true);
        pest.community().follow(name, true);

        member.community().block(pestName, true);

        assertThat(member.community().profile(name)).matches(profile -> profile.followers() + profile.following() == 0);
        assertThat(List.of(
                        status(() -> pest.community().follow(name, true)),
                        status(() -> member.community().follow(pestName, true))))
                .containsExactly(403, 409);
    }

    @Test
    void theirDoingsLeaveTheInboxAndBringNoMoreNotices() {
        String id = publish(site.member(), level("Contested"));
        play(member, id, Samples.moving("lamp", 2));
        play(pest, id, Samples.moving("lamp", 1));
        assertThat(member.me().unread()).isEqualTo(1);

        member.community().block(pestName, true);
        play(pest, id, SOLUTION);

        assertThat(member.community().notifications(null).items()).isEmpty();
    }

    @Test
    void blockingAnAdminKeepsNoWordFromTheStaffAway() {
        member.community().block("admin", true);
        site.admin().moderation().setRole(name, Role.MODERATOR);

        assertThat(member.me().unread()).isEqualTo(1);
    }
}
