package proofplay.service.moderation;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.service.Moderator.aComment;
import static proofplay.service.Moderator.aLevel;
import static proofplay.service.Moderator.anAccount;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.Moderation;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Appeal;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.api.wire.site.Webhook;
import proofplay.service.Moderator;
import proofplay.service.TestSite;

/** Who of the staff may see and decide what. */
class RecusalTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient reporter = site.member();
    private final ProofplayClient member = site.member();
    private final Moderator accused = new Moderator(site);
    private final Moderator colleague = new Moderator(site);
    private final Moderator admin = new Moderator(site.admin());
    private final String id = publish(accused.api(), level("Own work"));

    @Test
    void nobodySeesOrDecidesACaseAboutThemselvesOrTheirWork() {
        Moderation own = accused.api().moderation();
        long comment = accused.api().community().comment(id, "Own words").id();
        List<Subject> subjects = List.of(
                anAccount(accused.api()),
                aLevel(id),
                aComment(comment),
                new Subject(Subject.Kind.RUN, play(accused.api(), id, SOLUTION).id()));
        long before = own.backlog().cases();

        for (Subject subject : subjects) {
            long number = report(subject);

            assertThat(accused.openCase(subject)).isEmpty();
            assertThat(own.options(subject).measures()).isEmpty();
            assertThat(Stream.<Runnable>of(
                            () -> own.caseFile(number),
                            () -> own.claim(number, true),
                            () -> own.claim(number, false),
                            () -> own.act(
                                    new Order(Measure.WARN, List.of(anAccount(member)), "A pretext", null, number)),
                            () -> accused.act(Measure.DISMISS, subject)))
                    .map(call -> status(call))
                    .containsExactly(404, 404, 404, 404, 403);
        }
        assertThat(own.backlog().cases()).isEqualTo(before);
        assertThat(status(() -> accused.act(Measure.PICK, aLevel(id)))).isEqualTo(403);
        assertThat(status(() -> accused.api().community().earlierTexts(comment)))
                .isEqualTo(403);
        accused.api().community().deleteComment(comment);
        assertThat(accused.api().community().comments(id, null).items()).isEmpty();
        assertThat(colleague.api().community().comments(id, null).items()).hasSize(1);
    }

    @Test
    void theLogTellsStaffNoMoreAboutThemselvesThanAMemberLearns() {
        long number = report(aLevel(id));
        colleague.api().moderation().claim(number, true);
        colleague.reverse(colleague.act(Measure.DISMISS, aLevel(id)));
        long hide = colleague.act(Measure.HIDE, aLevel(id));
        Moderation own = accused.api().moderation();

        assertThat(own.log(id, null).items())
                .singleElement()
                .matches(entry -> entry.id() == hide && entry.moderator() == null && !entry.reversible());
        assertThat(own.log(colleague.api().me().username(), null).items()).noneMatch(entry -> entry.id() == hide);
        assertThat(all(cursor -> own.cases(false, cursor))).noneMatch(each -> each.id() == number);
        assertThat(status(() -> accused.reverse(hide))).isEqualTo(403);
        assertThat(admin.api().moderation().log(id, null).items()).hasSize(4);
    }

    @Test
    void noWebhookTellsOfACaseAboutStaff() {
        long webhook = Objects.requireNonNull(admin.api()
                .site()
                .addWebhook(new Webhook(
                        null,
                        site.url() + "/no-receiver",
                        Webhook.Format.JSON,
                        List.of(Webhook.Event.CASE),
                        true,
                        null))
                .id());
        try {
            report(aLevel(id));
            report(anAccount(member));

            assertThat(admin.api().site().deliveries(webhook, null).items()).hasSize(1);
        } finally {
            admin.api().site().removeWebhook(webhook);
        }
    }

    @Test
    void onlyAnAdminReversesASanctionOnStaff() {
        long ban = admin.act(Measure.BAN, anAccount(accused.api()));
        accused.api().moderation().appeal(ban, "Please");

        assertThat(status(() -> colleague.reverse(ban))).isEqualTo(403);
        assertThat(status(() -> colleague.api().moderation().decide(ban, new Appeal.Decision(true, "Friends"))))
                .isEqualTo(403);
        assertThat(colleague
                        .api()
                        .moderation()
                        .options(anAccount(accused.api()))
                        .reversible())
                .isEmpty();
        assertThat(status(() -> admin.api().moderation().decide(ban, new Appeal.Decision(true, "Hasty"))))
                .isEqualTo(200);
    }

    @Test
    void aClaimEndsWithItsHoldersRole() {
        colleague.api().moderation().claim(report(anAccount(member)), true);
        admin.api().moderation().setRole(colleague.api().me().username(), Role.MEMBER);

        assertThat(accused.openCase(anAccount(member)).orElseThrow().summary().claimedBy())
                .isNull();
        assertThat(status(() -> accused.act(Measure.DISMISS, anAccount(member))))
                .isEqualTo(200);
    }

    @Test
    void whereTheOtherStaffLackASecondFactorTheOneWhoHasItDecides() throws Exception {
        long ban = accused.act(Measure.BAN, anAccount(member));
        long number = report(aLevel(id));
        accused.api().signIns().newAuthenticator(PASSWORD);
        site.execute(
                "update second_factor set in_use = true where account_id = (select id from account where username = '%s')"
                        .formatted(accused.api().me().username()));
        site.execute(
                "update account set role = 'member' where role = 'moderator' and id in (select account_id from second_factor) and username <> '%s'"
                        .formatted(accused.api().me().username()));
        site.execute("update site_settings set staff_second_factor = true");
        try {
            member.moderation().appeal(ban, "Please");

            assertThat(all(accused.api().moderation()::appeals))
                    .anyMatch(appeal -> appeal.sanction().id() == ban);
            accused.api().moderation().decide(ban, new Appeal.Decision(true, "Hasty"));
            assertThat(member.me().restriction()).isNull();
            assertThat(accused.api().moderation().caseFile(number).reports()).hasSize(1);
        } finally {
            site.execute("update site_settings set staff_second_factor = false");
        }
    }

    private long report(Subject subject) {
        reporter.moderation().report(Report.of(subject, ReportReason.SPAM, ""));
        return colleague.openCase(subject).orElseThrow().summary().id();
    }
}
