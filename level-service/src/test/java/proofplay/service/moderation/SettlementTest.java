package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.service.Moderator.aComment;
import static proofplay.service.Moderator.aLevel;
import static proofplay.service.Moderator.anAccount;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.Moderator;
import proofplay.service.TestSite;

/** When a case closes. */
class SettlementTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient writer = site.member();
    private final Moderator moderator = new Moderator(site);
    private final String id = publish(author, level("Scene"));

    @Test
    void aHeldLevelWaitsInTheQueueUntilItIsApprovedOrHidden() {
        site.admin().moderation().configure(new SiteStatus.Settings(true));
        Subject held;
        try {
            held = aLevel(publish(writer, level("Debut")));
        } finally {
            site.admin().moderation().configure(new SiteStatus.Settings(false));
        }

        assertThat(moderator.api().moderation().options(held).measures())
                .contains(Measure.APPROVE)
                .doesNotContain(Measure.DISMISS);
        assertThat(status(() -> moderator.act(Measure.DISMISS, held))).isEqualTo(409);
        moderator.act(Measure.LOCK_COMMENTS, held);
        decide(held, Measure.WARN, anAccount(writer));
        assertThat(moderator.openCase(held)).isPresent();

        for (Measure settling : List.of(Measure.HIDE, Measure.APPROVE)) {
            long entry = moderator.act(settling, held);
            assertThat(moderator.openCase(held)).isEmpty();
            moderator.reverse(entry);
            assertThat(moderator.flagsOn(held.id())).containsExactly("new-member");
        }
    }

    @Test
    void banningAWriterClosesNoCaseWhileTheCommentIsPublic() {
        Subject comment = reported("A threat");
        Subject deleted = reported("Another");
        writer.community().deleteComment(Long.parseLong(deleted.id()));

        decide(comment, Measure.BAN, anAccount(writer));
        decide(deleted, Measure.BAN, anAccount(writer));

        assertThat(moderator.openCase(comment)).isPresent();
        assertThat(moderator.openCase(deleted)).isEmpty();
    }

    @Test
    void severalActionsAreTakenTogetherOrNotAtAll() {
        Subject comment = reported("A threat");

        assertThat(status(() -> decide(
                        comment, Measure.HIDE, comment, new Order.Step(Measure.BAN, List.of(anAccount(site.admin()))))))
                .isEqualTo(403);
        assertThat(status(() ->
                        decide(comment, Measure.HIDE, comment, new Order.Step(Measure.DISMISS, List.of(comment)))))
                .isEqualTo(422);
        assertThat(site.visitor().community().comments(id, null).items()).hasSize(1);

        assertThat(decide(comment, Measure.BAN, anAccount(writer), new Order.Step(Measure.HIDE, List.of(comment))))
                .map(LogEntry::action)
                .containsExactly("ban", "hide");
        assertThat(moderator.openCase(comment)).isEmpty();
        assertThat(author.community().notifications(null).items())
                .filteredOn(notice -> notice.kind().equals("report-settled"))
                .singleElement()
                .matches(notice -> notice.message().contains("comment was hidden"));
    }

    @Test
    void aMeasureInForceClosesACaseThatOpensLater() {
        long ban = moderator.act(Measure.BAN, anAccount(writer));
        author.moderation().report(Report.of(anAccount(writer), ReportReason.SPAM, ""));

        assertThat(moderator.api().moderation().options(anAccount(writer)).measures())
                .contains(Measure.BAN);
        assertThat(moderator.act(Measure.BAN, anAccount(writer))).isEqualTo(ban);
        assertThat(moderator.openCase(anAccount(writer))).isEmpty();
    }

    @Test
    void anAppealShowsTheWholeCommentWithItsCase() {
        String words = "||The lamp|| " + "and more ".repeat(30).strip();
        Subject comment = reported(words);
        CaseSummary summary = moderator.openCase(comment).orElseThrow().summary();
        List<Long> sanctions =
                decide(comment, Measure.HIDE, comment, new Order.Step(Measure.WARN, List.of(anAccount(writer))))
                        .stream()
                        .map(LogEntry::id)
                        .toList();
        sanctions.forEach(sanction -> writer.moderation().appeal(sanction, "Please"));

        assertThat(summary.label()).hasSize(80).doesNotContain("lamp");
        assertThat(all(site.moderator().moderation()::appeals))
                .filteredOn(appeal -> sanctions.contains(appeal.sanction().id()))
                .map(appeal -> List.of(appeal.content(), appeal.level(), appeal.caseId()))
                .containsExactly(List.of(words, id, summary.id()), List.of(words, id, summary.id()));
    }

    @Test
    void aCollectionIsReportedAndHiddenByItself() {
        String collection = writer.collections()
                .create(new LevelCollection.Edit("A slur", null, true))
                .id();
        Subject subject = new Subject(Subject.Kind.COLLECTION, collection);
        author.moderation().report(Report.of(subject, ReportReason.OFFENSIVE, ""));
        assertThat(moderator.openCase(subject).orElseThrow().content()).startsWith("A slur");

        long hide = moderator.act(Measure.HIDE, subject);
        assertThat(status(() -> site.visitor().collections().get(collection))).isEqualTo(404);
        assertThat(status(
                        () -> writer.collections().change(collection, new LevelCollection.Edit("A slur", null, true))))
                .isEqualTo(403);

        moderator.reverse(hide);
        assertThat(site.visitor().collections().get(collection).shared()).isTrue();
    }

    private Subject reported(String words) {
        Subject comment = aComment(writer.community().comment(id, words).id());
        author.moderation().report(Report.of(comment, ReportReason.DANGEROUS, ""));
        return comment;
    }

    private List<LogEntry> decide(Subject reported, Measure measure, Subject subject, Order.Step... also) {
        long number = moderator.openCase(reported).orElseThrow().summary().id();
        return moderator
                .api()
                .moderation()
                .act(new Order(measure, List.of(subject), "Because", null, number, List.of(also)))
                .items();
    }
}
