package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import org.junit.jupiter.api.Test;
import proofplay.api.client.Moderation;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;

class OptionsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final Moderation moderator = site.moderator().moderation();

    @Test
    void onlyWhatWouldChangeALevelIsOffered() {
        Subject level = new Subject(Subject.Kind.LEVEL, publish(author, level("Plain")));
        assertThat(moderator.options(level).measures())
                .containsExactly(Measure.HIDE, Measure.LOCK_COMMENTS, Measure.PICK);

        site.member().moderation().report(Report.of(level, ReportReason.SPAM, ""));
        assertThat(moderator.options(level).measures()).contains(Measure.DISMISS);
        assertThat(moderator.backlog().cases()).isPositive();

        moderator.act(Order.of(Measure.HIDE, level, "Spam"));
        assertThat(moderator.options(level).measures()).containsExactly(Measure.LOCK_COMMENTS);
        assertThat(moderator.options(level).reversible()).map(LogEntry::action).containsExactly("hide");
    }

    @Test
    void nothingIsOfferedAgainstAHigherRoleNorALesserSanctionAfterABan() {
        Subject account = new Subject(Subject.Kind.ACCOUNT, author.me().username());
        moderator.act(Order.of(Measure.BAN, account, "Spam"));

        assertThat(moderator.options(new Subject(Subject.Kind.ACCOUNT, "admin")).measures())
                .isEmpty();
        assertThat(moderator.options(account).measures()).containsExactly(Measure.STRIKE, Measure.DISCARD_RATINGS);
    }
}
