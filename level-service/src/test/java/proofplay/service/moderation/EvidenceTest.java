package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.Moderator;
import proofplay.service.TestSite;
import proofplay.service.storage.ExpiringData;
import proofplay.testing.Samples;

/** What a case keeps when those in it leave. */
class EvidenceTest {
    private final TestSite site = TestSite.shared();
    private final Moderator moderator = new Moderator(site);
    private final ProofplayClient reporter = site.member();
    private final ProofplayClient writer = site.member();
    private final long comment = writer.community()
            .comment(publish(site.member(), level("Scene")), "A threat")
            .id();
    private final Subject subject = Moderator.aComment(comment);

    @BeforeEach
    void report() {
        reporter.moderation().report(Report.of(subject, ReportReason.DANGEROUS, "They know my street"));
    }

    @Test
    void aCaseOutlivesItsWritersAccountAndTheReporterHearsTheOutcome() {
        writer.community().editComment(comment, "Nothing");
        writer.account().delete(PASSWORD);

        assertThat(moderator.openCase(subject).orElseThrow().reports())
                .extracting(CaseFile.Filed::quote)
                .containsExactly("A threat");
        moderator.act(Measure.HIDE, subject);
        assertThat(reporter.community().notifications(null).items())
                .singleElement()
                .matches(notice -> notice.message().contains("comment was hidden"));
    }

    @Test
    void aCaseAgainstADeletedAccountCanBeDecided() {
        reporter.moderation().report(Report.of(Moderator.anAccount(writer), ReportReason.DANGEROUS, ""));
        long id = moderator
                .openCase(Moderator.anAccount(writer))
                .orElseThrow()
                .summary()
                .id();
        writer.account().delete(PASSWORD);

        moderator.act(
                Measure.BAN, moderator.api().moderation().caseFile(id).summary().subject());

        assertThat(reporter.community().notifications(null).items())
                .singleElement()
                .matches(notice -> notice.message().contains("account was banned"));
    }

    @Test
    void aCommentThatIsKeptOnlyAsEvidenceCannotBeReported() {
        writer.community().deleteComment(comment);

        assertThat(status(() -> site.member().moderation().report(Report.of(subject, ReportReason.SPAM, ""))))
                .isEqualTo(404);
    }

    @Test
    void evidenceGoesAfterNinetyDaysButNeverBeforeItIsDecided() throws Exception {
        writer.account().delete(PASSWORD);

        assertThat(keptAfter(91)).containsExactly("A threat", "A threat");
        moderator.act(Measure.HIDE, subject);
        assertThat(keptAfter(89)).hasSize(2);
        assertThat(keptAfter(91)).isEmpty();
    }

    @Test
    void aReporterWhoLeavesLeavesTheirWordsUntilTheCaseIsDecided() {
        long id = moderator.openCase(subject).orElseThrow().summary().id();
        Supplier<String> details = () -> {
            sweepAfter(0);
            return moderator
                    .api()
                    .moderation()
                    .caseFile(id)
                    .reports()
                    .getFirst()
                    .details();
        };
        reporter.account().delete(PASSWORD);

        assertThat(details.get()).isEqualTo("They know my street");
        moderator.act(Measure.HIDE, subject);
        assertThat(details.get()).isEmpty();
    }

    @Test
    void aDeletedLevelsCaseShowsItAsItWasReported() {
        String id = publish(writer, level("Obscene"));
        String reported = writer.download(id, 1);
        reporter.moderation().report(Report.of(Moderator.aLevel(id), ReportReason.OFFENSIVE, ""));
        long number =
                moderator.openCase(Moderator.aLevel(id)).orElseThrow().summary().id();
        Supplier<List<CaseFile.Snapshot>> kept = () -> {
            sweepAfter(91);
            return moderator.api().moderation().caseFile(number).snapshots();
        };
        Samples.revise(writer, id, level("Harmless"));
        writer.account().delete(PASSWORD);

        assertThat(kept.get())
                .singleElement()
                .matches(snapshot -> snapshot.content().equals(reported) && snapshot.picture() != null);
        moderator.act(Measure.HIDE, Moderator.aLevel(id));
        assertThatThrownBy(kept::get).hasMessageContaining("no case");
    }

    @Test
    void aDeletedMemberIsANumberInFlagsAndInTheLog() {
        String name = writer.me().username();
        String id = publish(reporter, level("Boosted"));
        site.admin().games().allowImport(name, 1);
        writer.rate(id, 5);
        together(i -> site.member().rate(id, 5));
        Supplier<String> details = () -> moderator
                .openCase(Moderator.aLevel(id))
                .orElseThrow()
                .reports()
                .getFirst()
                .details();
        assertThat(details.get()).contains(name + ".");

        writer.account().delete(PASSWORD);

        assertThat(details.get()).doesNotContain(name + ".").contains("deleted #");
        assertThat(moderator
                        .api()
                        .moderation()
                        .log("Lifted the upload limits", null)
                        .items()
                        .getFirst())
                .matches(entry -> entry.account().startsWith("deleted #")
                        && !entry.reason().contains(name));
    }

    private List<String> keptAfter(int days) throws Exception {
        sweepAfter(days);
        return site.column("""
                select body from comment where id = %d
                union all select quote from report join moderation_case c on c.id = case_id where subject_kind = 'comment' and subject_id = '%<d'""".formatted(comment));
    }

    /** Only these two features' data, since other tests' tokens would lapse too. */
    private void sweepAfter(int days) {
        site.beans(ExpiringData.class).stream()
                .filter(data -> data.getClass().getPackageName().matches(".*\\.(comments|moderation)"))
                .forEach(data -> site.bean(TransactionTemplate.class)
                        .executeWithoutResult(
                                status -> data.deleteExpired(Instant.now().plus(Duration.ofDays(days)))));
    }
}
