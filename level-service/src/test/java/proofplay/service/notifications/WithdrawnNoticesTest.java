package proofplay.service.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.service.Moderator.aComment;
import static proofplay.service.Moderator.aLevel;
import static proofplay.service.Moderator.anAccount;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.Notice;
import proofplay.api.wire.moderation.Appeal;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.Moderator;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

/** A notice goes with what it tells of, and comes back with it. */
class WithdrawnNoticesTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();
    private final Moderator moderator = new Moderator(site);
    private final String id = publish(author, level("Talked about"));

    @Test
    void aCommentsNoticeGoesWhenItIsDeletedRemovedOrHidden() {
        List<Long> comments = IntStream.range(0, 4)
                .mapToObj(i -> fan.community().comment(id, "Number " + i).id())
                .toList();
        author.moderation().report(Report.of(aComment(comments.get(1)), ReportReason.SPAM, ""));

        fan.community().deleteComment(comments.get(0));
        fan.community().deleteComment(comments.get(1));
        author.community().deleteComment(comments.get(2));
        long hide = moderator.act(Measure.HIDE, aComment(comments.get(3)));
        assertThat(notices(author)).containsExactly("published");

        moderator.reverse(hide);
        assertThat(notices(author)).containsExactly("commented", "published");
    }

    @Test
    void noticesOfALevelGoWhileItIsOutOfSightOrItsAuthorIsNotFollowed() {
        fan.community().follow(author.me().username(), true);
        String second = publish(author, level("Announced"));
        author.community()
                .reply(second, fan.community().comment(second, "First").id(), "Thanks");

        long hide = moderator.act(Measure.HIDE, aLevel(second));
        assertThat(notices(fan)).isEmpty();
        moderator.reverse(hide);
        assertThat(notices(fan)).containsExactly("replied", "new-level");
        fan.community().follow(author.me().username(), false);
        assertThat(notices(fan)).containsExactly("replied");
    }

    @Test
    void theNoticeOfABeatenRecordGoesWhenTheRunIsStruck() {
        play(fan, id, Samples.moving("lamp", 1));
        String better = play(site.member(), id, SOLUTION).id();
        assertThat(notices(fan)).contains("record-beaten");

        moderator.act(Measure.STRIKE, new Subject(Subject.Kind.RUN, better));

        assertThat(notices(fan)).isEmpty();
    }

    @Test
    void anAppealsNoticeGoesOnceItIsDecided() {
        ProofplayClient colleague = site.moderator();
        long warning = moderator.act(Measure.WARN, anAccount(fan));
        fan.moderation().appeal(warning, "Please");
        assertThat(notices(colleague)).contains("appeal");

        site.admin().moderation().decide(warning, new Appeal.Decision(false, "No"));

        assertThat(notices(colleague)).doesNotContain("appeal");
    }

    /** Checks too that the unread count agrees with them. */
    private static List<String> notices(ProofplayClient member) {
        List<Notice> notices = member.community().notifications(null).items();
        assertThat(member.me().unread()).isEqualTo(notices.size());
        return notices.stream().map(Notice::kind).toList();
    }
}
