package proofplay.service.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.community.Notice;
import proofplay.service.TestSite;

class NotificationsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();

    @Test
    void followersHearOfALevelOnceAndOnlyWhenItIsListed() {
        fan.community().follow(author.me().username(), true);
        String id = publish(author, level("Slow reveal"), new LevelSettings(Audience.UNLISTED, null, null));
        assertThat(visitor.level(id).title()).isEqualTo("Slow reveal");
        assertThat(fan.levels(LevelQuery.ALL.followed()).items()).isEmpty();
        assertThat(notices(fan)).isEmpty();

        Stream.of(Audience.PUBLIC, Audience.WITHDRAWN, Audience.PUBLIC)
                .forEach(audience -> author.authoring().change(id, new LevelSettings(audience, null, null)));
        fan.community().comment(id, "First");
        author.community().comment(id, "Thanks");
        author.awaitVerdict(
                author.publishVersion(
                        id, level("Broken").getBytes(UTF_8), "{format: 1, game: synapse}".getBytes(UTF_8), ""),
                PATIENCE);

        assertThat(fan.levels(LevelQuery.ALL.followed()).items())
                .extracting(LevelSummary::id)
                .containsExactly(id);
        assertThat(notices(fan)).containsExactly("new-level");
        assertThat(notices(author)).containsExactly("rejected", "commented", "published");
        author.community()
                .markRead(author.community().notifications(null).items().get(1).id());
        assertThat(author.me().unread()).isEqualTo(1);
    }

    private static List<String> notices(ProofplayClient member) {
        return member.community().notifications(null).items().stream()
                .map(Notice::kind)
                .toList();
    }
}
