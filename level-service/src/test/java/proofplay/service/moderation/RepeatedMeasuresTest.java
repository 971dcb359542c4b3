package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.service.Moderator.aLevel;
import static proofplay.service.Moderator.anAccount;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.Notice;
import proofplay.api.wire.moderation.Appeal;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.service.Moderator;
import proofplay.service.TestSite;

/** What a repeat with no idempotency key does. */
class RepeatedMeasuresTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient member = site.member();
    private final Moderator moderator = new Moderator(site);
    private final Moderator colleague = new Moderator(site);
    private final String id = publish(author, level("Twice"));

    @Test
    void aMeasureInForceIsNotRecordedAgainSoAGrantedAppealEndsIt() {
        List<Long> entries = together(i -> (i % 2 == 0 ? moderator : colleague).act(Measure.HIDE, aLevel(id)));
        long hide = entries.getFirst();
        assertThat(entries).containsOnly(hide);

        author.moderation().appeal(hide, "Please");
        assertThat(status(() -> author.moderation().appeal(hide, "Please"))).isEqualTo(409);
        assertThat(together(i ->
                        status(() -> site.admin().moderation().decide(hide, new Appeal.Decision(true, "Fine")))))
                .containsOnlyOnce(200);

        assertThat(site.visitor().level(id).hidden()).isFalse();
        assertThat(author.community().notifications(null).items())
                .map(Notice::kind)
                .containsExactly("moderated", "moderated", "published");
    }

    @Test
    void aNewSuspensionReplacesTheOldAndTakesOverItsAppeal() {
        Instant soon = Instant.now().plus(Duration.ofDays(1));
        long month = suspend(soon.plus(Duration.ofDays(30)));
        member.moderation().appeal(month, "Too long");
        long day = suspend(soon);

        assertThat(suspend(soon)).isEqualTo(day);
        assertThat(member.moderation().sanctions(null).items())
                .map(entry -> entry.inForce() + " " + entry.replacedBy() + " " + entry.appeal())
                .containsExactly("true null open", "false " + day + " null");
        colleague.api().moderation().decide(day, new Appeal.Decision(true, "Fine"));
        assertThat(member.me().restriction()).isNull();
    }

    @Test
    void aRepeatedWarningClaimReportOrDismissalHasOneEffect() {
        together(i -> moderator.act(Measure.WARN, anAccount(author)));
        moderator.api().moderation().act(Order.of(Measure.WARN, anAccount(author), "Something else"));
        together(i -> status(() -> member.moderation().report(Report.of(aLevel(id), ReportReason.SPAM, ""))));
        CaseFile file = moderator.openCase(aLevel(id)).orElseThrow();
        Stream.of(true, true, false, false)
                .forEach(claim ->
                        moderator.api().moderation().claim(file.summary().id(), claim));
        long dismissal = moderator.act(Measure.DISMISS, aLevel(id));

        assertThat(moderator.act(Measure.DISMISS, aLevel(id))).isEqualTo(dismissal);
        assertThat(file.reports()).hasSize(1);
        assertThat(moderator
                        .api()
                        .moderation()
                        .log(author.me().username(), null)
                        .items())
                .map(LogEntry::action)
                .containsExactly("dismiss", "release", "claim", "warn", "warn");

        member.moderation().report(Report.of(aLevel(id), ReportReason.SPAM, ""));
        member.moderation().report(Report.of(aLevel(id), ReportReason.BROKEN, ""));
        assertThat(moderator.openCase(aLevel(id)).orElseThrow().summary().urgency())
                .isEqualTo(ReportReason.BROKEN.urgency());
        moderator.reverse(dismissal);
        assertThat(moderator.openCase(aLevel(id)).orElseThrow().summary().reports())
                .isEqualTo(1);
    }

    @Test
    void theSameCommentOrReplyPostedAgainAtOnceIsStoredOnce() {
        long first = together(i -> member.community().comment(id, "Hello").id()).getFirst();
        together(i -> member.community().reply(id, first, "Hello"));

        assertThat(site.visitor().community().comments(id, null).items()).hasSize(2);
        assertThat(author.community().notifications(null).items())
                .map(Notice::kind)
                .containsExactly("commented", "commented", "published");
    }

    private long suspend(Instant until) {
        return moderator
                .api()
                .moderation()
                .act(new Order(Measure.SUSPEND, List.of(anAccount(member)), "Cool off", until, null))
                .items()
                .getFirst()
                .id();
    }
}
