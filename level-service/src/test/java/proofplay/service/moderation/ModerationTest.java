package proofplay.service.moderation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.Moderation;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LeaderboardEntry;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Appeal;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

class ModerationTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final ProofplayClient member = site.member();
    private final ProofplayClient moderator = site.moderator();
    private final String id = publish(author, level("Disputed"));
    private final Subject level = new Subject(Subject.Kind.LEVEL, id);

    @Test
    void reportsOfOneThingFormOneCaseAndTheUrgentComeFirst() {
        Subject comment = new Subject(
                Subject.Kind.COMMENT,
                "" + author.community().comment(id, "A threat").id());
        together(i -> status(() -> member.moderation().report(Report.of(level, ReportReason.SPAM, ""))));
        site.member().moderation().report(Report.of(level, ReportReason.BROKEN, ""));
        member.moderation().report(Report.of(comment, ReportReason.DANGEROUS, ""));
        author.community().deleteComment(Long.parseLong(comment.id()));

        assertThat(queue())
                .filteredOn(each -> id.equals(each.level()))
                .map(each -> each.subject().kind() + " " + each.reports())
                .containsExactly("COMMENT 1", "LEVEL 2");
        assertThat(moderator.moderation().caseFile(caseOf(comment).id()).content())
                .isEqualTo("A threat");
        assertThat(status(() -> member.moderation().report(Report.of(level, ReportReason.CHEATING, ""))))
                .isEqualTo(422);

        moderator.moderation().claim(caseOf(level).id(), true);
        assertThat(status(() -> site.moderator().moderation().act(Order.of(Measure.HIDE, level, "Mine"))))
                .isEqualTo(409);
        long dismissal = moderator
                .moderation()
                .act(new Order(Measure.DISMISS, List.of(level, comment), "Fine", null, null))
                .items()
                .getFirst()
                .id();
        assertThat(queue()).noneMatch(each -> id.equals(each.level()));
        assertThat(member.community().notifications(null).items())
                .hasSize(2)
                .allMatch(notice -> notice.message().contains("break no rule"));
        moderator.moderation().reverse(dismissal, "Second thoughts");
        assertThat(caseOf(level).reports()).isEqualTo(2);
    }

    @Test
    void aNewVersionUndoesNoMeasureAndEachIsReversedByItself() {
        long hide = act(Measure.HIDE, level);
        long lock = act(Measure.LOCK_COMMENTS, level);
        author.awaitVerdict(
                author.publishVersion(id, level("Sneaky").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);
        author.authoring().change(id, new LevelSettings(Audience.PUBLIC, null, null));
        assertThat(status(() -> visitor.level(id))).isEqualTo(404);

        moderator.moderation().reverse(hide, "Two");
        assertThat(status(() -> member.community().comment(id, "Hello"))).isEqualTo(403);
        moderator.moderation().reverse(lock, "Three");
        assertThat(status(() -> member.community().comment(id, "Hello"))).isEqualTo(200);
        assertThat(status(() -> moderator.moderation().reverse(lock, "Again"))).isEqualTo(404);
        assertThat(moderator.moderation().log(id.toUpperCase(Locale.ROOT), null).items())
                .extracting(LogEntry::action)
                .containsExactly("reverse", "reverse", "lock-comments", "hide");
    }

    @Test
    void aBulkActionHappensWholeOrNotAtAll() {
        Order mixed = new Order(Measure.HIDE, List.of(level, account(author)), "Both", null, null);

        assertThat(status(() -> moderator.moderation().act(mixed))).isEqualTo(422);
        assertThat(status(() -> moderator.moderation().act(Order.of(Measure.HIDE, level, " "))))
                .isEqualTo(422);
        assertThat(visitor.level(id).hidden()).isFalse();
    }

    @Test
    void aStruckRunGivesWayToItsPlayersNextBest() {
        String best = play(member, id, SOLUTION).id();
        String next = play(member, id, Samples.moving("lamp", 1)).id();
        long strike = act(Measure.STRIKE, new Subject(Subject.Kind.RUN, best));
        assertThat(visitor.leaderboard(id, 1, null, null).items())
                .extracting(LeaderboardEntry::run)
                .containsExactly(next);
        assertThat(status(() -> visitor.run(best))).isEqualTo(404);

        act(Measure.STRIKE, new Subject(Subject.Kind.RUN, next));
        assertThat(visitor.level(id).plays().clears()).isZero();
        moderator.moderation().reverse(strike, "Honest after all");
        assertThat(visitor.leaderboard(id, 1, null, null).items())
                .extracting(LeaderboardEntry::run)
                .containsExactly(best);
        assertThat(visitor.level(id).plays().clears()).isEqualTo(1);
    }

    @Test
    void aBurstOfRatingsIsFlaggedAndCanBeDiscarded() {
        member.rate(id, 1);
        assertThat(queue()).noneMatch(each -> each.subject().equals(level));
        List<Subject> puppets = together(i -> {
            ProofplayClient puppet = site.member();
            puppet.rate(id, 5);
            return account(puppet);
        });
        assertThat(caseOf(level).reasons()).containsExactly("rating-burst");

        List<LogEntry> entries = moderator
                .moderation()
                .act(new Order(
                        Measure.DISCARD_RATINGS,
                        puppets,
                        "Puppets",
                        null,
                        caseOf(level).id()))
                .items();
        assertThat(queue()).noneMatch(each -> each.subject().equals(level));
        assertThat(site.signIn(puppets.getFirst().id()).rate(id, 4).histogram()).containsExactly(1L, 0L, 0L, 0L, 0L);
        moderator.moderation().reverse(entries.getFirst().id(), "A real one");
        assertThat(visitor.level(id).rating().histogram()).containsExactly(1L, 0L, 0L, 1L, 0L);
    }

    @Test
    void aNearCopyIsFlaggedBesideItsOriginal() {
        String walls = "walls: [[0,0],[1,0],[2,0],[3,0],[0,2],[1,2],[2,2]]";
        String original = publish(author, level("Walled") + walls);
        Subject copy = new Subject(Subject.Kind.LEVEL, publish(member, level("All my own") + walls));

        assertThat(caseOf(copy).reasons()).containsExactly("near-duplicate");
        assertThat(moderator
                        .moderation()
                        .caseFile(caseOf(copy).id())
                        .lookAlikes()
                        .getFirst()
                        .level()
                        .id())
                .isEqualTo(original);
    }

    @Test
    void aSuspensionHoldsAtOnceAndEndsByItself() {
        assertThat(status(() -> act(Measure.SUSPEND, account(member)))).isEqualTo(422);
        assertThat(status(() -> act(Measure.BAN, account(site.moderator())))).isEqualTo(403);
        suspend(Duration.ofDays(365));
        assertThat(refusal(() -> member.rate(id, 3)).getMessage()).contains("suspended until");

        suspend(Duration.ofSeconds(3));
        assertThat(Polling.until(() -> status(() -> member.rate(id, 3)), status -> status == 200, PATIENCE))
                .isEqualTo(200);
    }

    @Test
    void anAppealGoesToAnotherModeratorAndOnlyOnce() {
        long ban = act(Measure.BAN, account(member));
        assertThat(member.moderation().sanctions(null).items())
                .singleElement()
                .matches(entry -> entry.moderator() == null && entry.reason().equals("Because"));
        assertThat(status(() -> author.moderation().appeal(ban, "Not mine"))).isEqualTo(404);
        member.moderation().appeal(ban, "Please");

        assertThat(all(moderator.moderation()::appeals))
                .noneMatch(appeal -> appeal.sanction().id() == ban);
        assertThat(status(() -> moderator.moderation().decide(ban, new Appeal.Decision(false, "No"))))
                .isEqualTo(403);
        site.moderator().moderation().decide(ban, new Appeal.Decision(false, "It stands"));
        assertThat(member.community().notifications(null).items().getFirst().message())
                .contains("denied", "It stands");
        assertThat(member.me().restriction()).contains("banned");
        assertThat(status(() -> member.moderation().appeal(ban, "Please again")))
                .isEqualTo(409);
    }

    @Test
    void theOnlyModeratorDecidesAnAppealAgainstTheirOwnAction() throws Exception {
        site.execute("update account set role = 'member' where role = 'moderator'");
        ProofplayClient admin = site.admin();
        Subject account = new Subject(Subject.Kind.ACCOUNT, member.me().username());
        long ban = admin.moderation()
                .act(Order.of(Measure.BAN, account, "Hasty"))
                .items()
                .getFirst()
                .id();
        member.moderation().appeal(ban, "Please");

        assertThat(all(admin.moderation()::appeals))
                .filteredOn(appeal -> account.equals(appeal.sanction().subject()))
                .extracting(appeal -> appeal.sanction().id())
                .containsExactly(ban);
        admin.moderation().decide(ban, new Appeal.Decision(true, "My mistake"));
        assertThat(member.me().restriction()).isNull();
    }

    @Test
    void newMembersLevelsCanBeHeldUntilOneIsApproved() {
        site.admin().moderation().configure(new SiteStatus.Settings(true));
        try {
            Subject held = new Subject(Subject.Kind.LEVEL, publish(member, level("Debut")));
            assertThat(status(() -> visitor.level(held.id()))).isEqualTo(404);
            assertThat(visitor.level(publish(author, level("Old hand"))).held()).isFalse();
            assertThat(caseOf(held).reasons()).containsExactly("new-member");

            act(Measure.APPROVE, held);
            publish(member, level("Encore"));
            assertThat(visitor.levels(LevelQuery.ALL.author(member.me().username()))
                            .items())
                    .hasSize(2);
        } finally {
            site.admin().moderation().configure(new SiteStatus.Settings(false));
        }
    }

    @Test
    void theLastAdminStays() {
        Moderation admin = site.admin().moderation();

        assertThat(status(() -> admin.setRole("admin", Role.MEMBER))).isEqualTo(409);
        assertThat(status(() -> site.admin().account().delete(PASSWORD))).isEqualTo(409);
        admin.setRole(moderator.me().username(), Role.MEMBER);
        assertThat(status(this::queue)).isEqualTo(403);
    }

    @Test
    void reverificationFlagsARunWhoseStoredScoreIsFalse() throws Exception {
        Subject honest =
                new Subject(Subject.Kind.RUN, play(member, id, SOLUTION).id());
        Subject altered = new Subject(
                Subject.Kind.RUN, play(member, id, Samples.moving("lamp", 1)).id());
        site.execute(
                "update run set metrics = '{\"moves\": 0, \"links\": 1, \"ticks\": 1}' where id = " + altered.id());
        site.admin().moderation().reverify(id);
        Polling.until(site.admin().moderation()::status, status -> status.reverifying() == 0, PATIENCE);

        assertThat(queue()).extracting(CaseSummary::subject).contains(altered).doesNotContain(honest);
    }

    @Test
    void theDatabaseRefusesToRewriteTheLog() {
        act(Measure.WARN, account(member));

        for (String change :
                List.of("update audit_log set reason = ''", "delete from audit_log", "truncate audit_log cascade")) {
            org.assertj.core.api.Assertions.assertThatThrownBy(() -> site.execute(change))
                    .hasMessageContaining("append-only");
        }
    }

    private long suspend(Duration time) {
        return moderator
                .moderation()
                .act(new Order(
                        Measure.SUSPEND,
                        List.of(account(member)),
                        "Cool off",
                        Instant.now().plus(time),
                        null))
                .items()
                .getFirst()
                .id();
    }

    private long act(Measure measure, Subject subject) {
        return moderator
                .moderation()
                .act(Order.of(measure, subject, "Because"))
                .items()
                .getFirst()
                .id();
    }

    private List<CaseSummary> queue() {
        return all(cursor -> moderator.moderation().cases(true, cursor));
    }

    private CaseSummary caseOf(Subject subject) {
        return queue().stream()
                .filter(each -> each.subject().equals(subject))
                .findFirst()
                .orElseThrow();
    }

    private static Subject account(ProofplayClient holder) {
        return new Subject(Subject.Kind.ACCOUNT, holder.me().username());
    }
}
